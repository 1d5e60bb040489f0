mod command;

pub use self::command::*;

use crate::convert::Infallible;
use crate::fmt::Debug;
use crate::sys::state;
use core::intrinsics;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ExitCode(pub(crate) unix_exit_status);

// The name shows in the output of `Debug`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct unix_exit_status(pub u8);
impl ExitCode {
    pub const SUCCESS: ExitCode = ExitCode(unix_exit_status(0));
    pub const FAILURE: ExitCode = ExitCode(unix_exit_status(1));
}

impl From<u8> for ExitCode {
    fn from(code: u8) -> ExitCode {
        ExitCode(unix_exit_status(code))
    }
}

pub fn exit(code: i32) -> ! {
    state::drop_locals();
    intrinsics::exit(code & 255)
}

pub fn abort() -> ! {
    intrinsics::abort()
}

// The program is the only process in its sandbox.
pub fn id() -> u32 {
    1
}

#[lang = "termination"]
#[rustc_on_unimplemented = "`main` has invalid return type `{Self}`"]
pub trait Termination {
    fn report(self) -> ExitCode;
}

impl Termination for () {
    fn report(self) -> ExitCode {
        ExitCode(unix_exit_status(0))
    }
}

impl Termination for ! {
    fn report(self) -> ExitCode {
        self
    }
}

impl Termination for Infallible {
    fn report(self) -> ExitCode {
        match self {}
    }
}

impl Termination for ExitCode {
    fn report(self) -> ExitCode {
        self
    }
}

impl<T: Termination, E: Debug> Termination for Result<T, E> {
    fn report(self) -> ExitCode {
        match self {
            Ok(value) => value.report(),
            Err(error) => {
                eprintln!("Error: {error:?}");
                ExitCode::FAILURE
            }
        }
    }
}
