//! Other programs. Code that starts them can be checked, but running it is unsupported.

use base::intrinsics::unsupported;
use fmt;
use io::pipe::Descriptor;
use io::{IoResult, PipeStream};

fn no_processes() -> ! { unsupported("processes") }

pub static PleaseExitSignal: int = 15;
pub static MustDieSignal: int = 9;

#[lacks(Drop)]
pub struct Process {
    descriptor: Descriptor,
    pub stdin: Option<PipeStream>,
    pub stdout: Option<PipeStream>,
    pub stderr: Option<PipeStream>,
    pub extra_io: ~[Option<PipeStream>],
}

impl Process {
    pub fn new(_: &str, _: &[~str]) -> IoResult<Process> { no_processes() }
    pub fn output(_: &str, _: &[~str]) -> IoResult<ProcessOutput> { no_processes() }
    pub fn status(_: &str, _: &[~str]) -> IoResult<ProcessExit> { no_processes() }
    pub fn configure(_: ProcessConfig) -> IoResult<Process> { no_processes() }
    pub fn kill(_: i32, _: int) -> IoResult<()> { no_processes() }
    pub fn id(&self) -> i32 { no_processes() }
    pub fn signal(&mut self, _: int) -> IoResult<()> { no_processes() }
    pub fn signal_exit(&mut self) -> IoResult<()> { no_processes() }
    pub fn signal_kill(&mut self) -> IoResult<()> { no_processes() }
    pub fn wait(&mut self) -> ProcessExit { no_processes() }
    pub fn wait_with_output(&mut self) -> ProcessOutput { no_processes() }
}

pub enum StdioContainer { Ignored, InheritFd(i32), CreatePipe(bool, bool) }

pub struct ProcessConfig<'a> {
    pub program: &'a str,
    pub args: &'a [~str],
    pub env: Option<&'a [(~str, ~str)]>,
    pub cwd: Option<&'a Path>,
    pub stdin: StdioContainer,
    pub stdout: StdioContainer,
    pub stderr: StdioContainer,
    pub extra_io: &'a [StdioContainer],
    pub uid: Option<uint>,
    pub gid: Option<uint>,
    pub detach: bool,
}

impl<'a> ProcessConfig<'a> {
    pub fn new<'b>() -> ProcessConfig<'b> {
        let (to_child, from_child) = (CreatePipe(true, false), CreatePipe(false, true));
        ProcessConfig {
            program: "", args: &[], env: None, cwd: None,
            stdin: to_child, stdout: from_child, stderr: from_child, extra_io: &[],
            uid: None, gid: None, detach: false,
        }
    }
}

pub struct ProcessOutput { pub status: ProcessExit, pub output: Vec<u8>, pub error: Vec<u8> }

#[deriving(Eq, TotalEq, Clone)]
pub enum ProcessExit { ExitStatus(int), ExitSignal(int) }

impl ProcessExit {
    pub fn success(&self) -> bool { self.matches_exit_status(0) }
    pub fn matches_exit_status(&self, status: int) -> bool { ExitStatus(status) == *self }
}

impl fmt::Show for ProcessExit {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (cause, number) = match *self { ExitStatus(code) => ("exit code", code), ExitSignal(id) => ("signal", id) };
        write!(f.buf, "{}: {}", cause, number)
    }
}
