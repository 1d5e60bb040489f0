use crate::fmt::{self, Display, Formatter};

macro_rules! kinds {
    ($($(#[$mark:meta])? $name:ident $text:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum ErrorKind {
            $($(#[$mark])? $name,)*
        }

        const TEXTS: &[&str] = &[$($text),*];
    };
}

kinds! {
    NotFound "entity not found",
    PermissionDenied "permission denied",
    ConnectionRefused "connection refused",
    ConnectionReset "connection reset",
    HostUnreachable "host unreachable",
    NetworkUnreachable "network unreachable",
    ConnectionAborted "connection aborted",
    NotConnected "not connected",
    AddrInUse "address in use",
    AddrNotAvailable "address not available",
    NetworkDown "network down",
    BrokenPipe "broken pipe",
    AlreadyExists "entity already exists",
    WouldBlock "operation would block",
    NotADirectory "not a directory",
    IsADirectory "is a directory",
    DirectoryNotEmpty "directory not empty",
    ReadOnlyFilesystem "read-only filesystem or storage medium",
    StaleNetworkFileHandle "stale network file handle",
    InvalidInput "invalid input parameter",
    InvalidData "invalid data",
    TimedOut "timed out",
    WriteZero "write zero",
    StorageFull "no storage space",
    NotSeekable "seek on unseekable file",
    QuotaExceeded "quota exceeded",
    FileTooLarge "file too large",
    ResourceBusy "resource busy",
    ExecutableFileBusy "executable file busy",
    Deadlock "deadlock",
    CrossesDevices "cross-device link or rename",
    TooManyLinks "too many links",
    InvalidFilename "invalid filename",
    ArgumentListTooLong "argument list too long",
    Interrupted "operation interrupted",
    Unsupported "unsupported",
    UnexpectedEof "unexpected end of file",
    OutOfMemory "out of memory",
    Other "other error",
    #[unstable] Uncategorized "uncategorized error",
}

impl Display for ErrorKind {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(TEXTS[*self as usize])
    }
}

// The meaning of an error number on Linux.
pub(super) fn describe_os_error(code: i32) -> (ErrorKind, &'static str) {
    use ErrorKind::*;
    match code {
        0 => (Uncategorized, "Success"),
        1 => (PermissionDenied, "Operation not permitted"),
        2 => (NotFound, "No such file or directory"),
        3 => (Uncategorized, "No such process"),
        4 => (Interrupted, "Interrupted system call"),
        5 => (Uncategorized, "Input/output error"),
        9 => (Uncategorized, "Bad file descriptor"),
        11 => (WouldBlock, "Resource temporarily unavailable"),
        12 => (OutOfMemory, "Cannot allocate memory"),
        13 => (PermissionDenied, "Permission denied"),
        16 => (ResourceBusy, "Device or resource busy"),
        17 => (AlreadyExists, "File exists"),
        20 => (NotADirectory, "Not a directory"),
        21 => (IsADirectory, "Is a directory"),
        22 => (InvalidInput, "Invalid argument"),
        28 => (StorageFull, "No space left on device"),
        32 => (BrokenPipe, "Broken pipe"),
        39 => (DirectoryNotEmpty, "Directory not empty"),
        98 => (AddrInUse, "Address already in use"),
        104 => (ConnectionReset, "Connection reset by peer"),
        110 => (TimedOut, "Connection timed out"),
        111 => (ConnectionRefused, "Connection refused"),
        _ => core::intrinsics::unsupported("the meaning of this operating system error number"),
    }
}
