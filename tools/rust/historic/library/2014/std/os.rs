//! The program's arguments, environment and exit status.

#![lacks(ErrAlreadyExists, ErrFdNotAvail, ErrInvalidFd, ErrNoMapSupport, ErrNoMem, ErrUnaligned, ErrUnknown)]
#![lacks(ErrUnsupOffset, ErrUnsupProt, ErrZeroLength, MapAddr, MapError, MapExecutable, MapFd, MapFile)]
#![lacks(MapNonStandardFlags, MapOffset, MapOption, MapReadable, MapVirtual, MapWritable, MemoryMap, MemoryMapKind)]
#![lacks(ErrCreateFileMappingW, ErrMapViewOfFile, ErrVirtualAlloc, TMPBUF_SZ)]

use base::intrinsics;
use base::intrinsics::unsupported;

static mut VARIABLES: Option<Vec<(~str, ~str)>> = None;
static mut EXIT_STATUS: int = 0;

fn variables() -> &'static mut Vec<(~str, ~str)> {
    unsafe {
        if VARIABLES.is_none() { VARIABLES = Some(intrinsics::environment().move_iter().collect()); }
        VARIABLES.get_mut_ref()
    }
}

pub fn args() -> ~[~str] { intrinsics::arguments() }
pub fn args_as_bytes() -> ~[~[u8]] { args().move_iter().map(|argument| argument.into_bytes()).collect() }

pub fn env() -> ~[(~str, ~str)] { variables().as_slice().to_owned() }

pub fn env_as_bytes() -> ~[(~[u8], ~[u8])] {
    env().move_iter().map(|(name, value)| (name.into_bytes(), value.into_bytes())).collect()
}

pub fn getenv(name: &str) -> Option<~str> {
    env().move_iter().find(|entry| entry.ref0().equiv(&name)).map(|entry| entry.val1())
}

pub fn getenv_as_bytes(name: &str) -> Option<~[u8]> { getenv(name).map(|value| value.into_bytes()) }
pub fn unsetenv(name: &str) { variables().retain(|entry| !entry.ref0().equiv(&name)) }

pub fn setenv(name: &str, value: &str) {
    unsetenv(name);
    variables().push((name.to_owned(), value.to_owned()));
}

pub fn get_exit_status() -> int { unsafe { EXIT_STATUS } }

pub fn set_exit_status(status: int) {
    unsafe { EXIT_STATUS = status; }
    intrinsics::set_exit_status(status)
}

pub fn page_size() -> uint { 4096 }

fn path_in(name: &str) -> Option<Path> {
    getenv(name).filtered(|value| !value.is_empty()).map(|value| Path::new(value))
}

pub fn homedir() -> Option<Path> { path_in("HOME") }
pub fn tmpdir() -> Path { path_in("TMPDIR").unwrap_or(Path::new("/tmp")) }
pub fn make_absolute(path: &Path) -> Path { if path.is_absolute() { (*path).clone() } else { getcwd().join(path) } }
pub fn getcwd() -> Path { unsupported("files") }
pub fn change_dir(_: &Path) -> bool { unsupported("files") }
pub fn self_exe_name() -> Option<Path> { unsupported("files") }
pub fn self_exe_path() -> Option<Path> { unsupported("files") }

pub fn close(_: int) -> int { unsupported("files") }
pub fn pipe() -> Pipe { unsupported("files") }
pub fn errno() -> int { unsupported("the errors of the operating system") }
pub fn error_string(_: uint) -> ~str { unsupported("the errors of the operating system") }
pub fn last_os_error() -> ~str { error_string(errno() as uint) }
pub fn dll_filename(name: &str) -> ~str { consts::DLL_PREFIX + name + consts::DLL_SUFFIX }

pub struct Pipe { pub input: i32, pub out: i32 }

pub mod consts {
    pub static ARCH: &'static str = "x86_64";
    pub static FAMILY: &'static str = "unix";
    pub static SYSNAME: &'static str = "linux";
    pub static DLL_PREFIX: &'static str = "lib";
    pub static DLL_SUFFIX: &'static str = ".so";
    pub static DLL_EXTENSION: &'static str = "so";
    pub static EXE_SUFFIX: &'static str = "";
    pub static EXE_EXTENSION: &'static str = "";
}
