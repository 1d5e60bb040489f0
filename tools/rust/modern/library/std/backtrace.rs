use crate::env;
use crate::fmt::{self, Debug, Display, Formatter};
use core::intrinsics::unsupported;

// Only a disabled backtrace can exist.
pub struct Backtrace(());

#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum BacktraceStatus {
    Unsupported,
    Disabled,
    Captured,
}

impl Backtrace {
    pub fn capture() -> Backtrace {
        match env::var("RUST_LIB_BACKTRACE").or(env::var("RUST_BACKTRACE")) {
            Ok(setting) if setting != "0" => Backtrace::force_capture(),
            _ => Backtrace::disabled(),
        }
    }

    pub fn force_capture() -> Backtrace {
        unsupported("backtraces")
    }

    pub const fn disabled() -> Backtrace {
        Backtrace(())
    }

    pub fn status(&self) -> BacktraceStatus {
        BacktraceStatus::Disabled
    }
}

impl Debug for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("<disabled>")
    }
}

impl Display for Backtrace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("disabled backtrace")
    }
}
