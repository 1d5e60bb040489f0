// Programs that start processes pass the checks, and are unsupported when they run.

use crate::ffi::OsStr;
use crate::fmt::{self, Display, Formatter};
use crate::fs::File;
use crate::io::{PipeReader, PipeWriter, Read, Result, Stderr, Stdout, Write};
use crate::path::Path;

#[derive(Debug)]
pub struct Command(());

#[derive(Debug)]
pub struct Stdio(());

#[derive(Debug)]
pub struct ChildStdin(());

#[derive(Debug)]
pub struct ChildStdout(());

#[derive(Debug)]
pub struct ChildStderr(());

#[derive(Debug)]
#[non_exhaustive]
pub struct Child {
    pub stdin: Option<ChildStdin>,
    pub stdout: Option<ChildStdout>,
    pub stderr: Option<ChildStderr>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Output {
    pub status: ExitStatus,
    pub stdout: Vec<u8>,
    pub stderr: Vec<u8>,
}

// The only value that a program can get is the default one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ExitStatus(super::unix_exit_status);

impl ExitStatus {
    pub fn success(&self) -> bool {
        self.0.0 == 0
    }

    pub fn code(&self) -> Option<i32> {
        Some(self.0.0 as i32)
    }
}

impl Display for ExitStatus {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "exit status: {}", self.0.0)
    }
}

const PROCESSES: &str = "starting other processes";

impl Command {
    unsupported_functions! {
        PROCESSES;
        pub fn new[S: AsRef<OsStr>](program: S) -> Command;
        pub fn arg[S: AsRef<OsStr>](&mut self, arg: S) -> &mut Command;
        pub fn args[I: IntoIterator<Item = S>, S: AsRef<OsStr>](&mut self, args: I) -> &mut Command;
        pub fn env[K: AsRef<OsStr>, V: AsRef<OsStr>](&mut self, key: K, val: V) -> &mut Command;
        pub fn envs[I: IntoIterator<Item = (K, V)>, K: AsRef<OsStr>, V: AsRef<OsStr>](&mut self, vars: I)
            -> &mut Command;
        pub fn env_remove[K: AsRef<OsStr>](&mut self, key: K) -> &mut Command;
        pub fn env_clear[](&mut self) -> &mut Command;
        pub fn current_dir[P: AsRef<Path>](&mut self, dir: P) -> &mut Command;
        pub fn stdin[T: Into<Stdio>](&mut self, cfg: T) -> &mut Command;
        pub fn stdout[T: Into<Stdio>](&mut self, cfg: T) -> &mut Command;
        pub fn stderr[T: Into<Stdio>](&mut self, cfg: T) -> &mut Command;
        pub fn spawn[](&mut self) -> Result<Child>;
        pub fn output[](&mut self) -> Result<Output>;
        pub fn status[](&mut self) -> Result<ExitStatus>;
        pub fn get_program[](&self) -> &OsStr;
        pub fn get_current_dir[](&self) -> Option<&Path>;
    }
}

impl Child {
    unsupported_functions! {
        PROCESSES;
        pub fn kill[](&mut self) -> Result<()>;
        pub fn id[](&self) -> u32;
        pub fn wait[](&mut self) -> Result<ExitStatus>;
        pub fn try_wait[](&mut self) -> Result<Option<ExitStatus>>;
        pub fn wait_with_output[](self) -> Result<Output>;
    }
}

impl Stdio {
    pub fn piped() -> Stdio {
        Stdio(())
    }

    pub fn inherit() -> Stdio {
        Stdio(())
    }

    pub fn null() -> Stdio {
        Stdio(())
    }
}
alloc::__conversions! {
    [] ChildStdin => Stdio, |_stream| Stdio(());
    [] ChildStdout => Stdio, |_stream| Stdio(());
    [] ChildStderr => Stdio, |_stream| Stdio(());
    [] File => Stdio, |_stream| Stdio(());
    [] PipeReader => Stdio, |_stream| Stdio(());
    [] PipeWriter => Stdio, |_stream| Stdio(());
    [] Stdout => Stdio, |_stream| Stdio(());
    [] Stderr => Stdio, |_stream| Stdio(());
}

unsupported_streams!(PROCESSES; Read: ChildStdout, ChildStderr; Write: ChildStdin, &ChildStdin);
