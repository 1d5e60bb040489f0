//! Streams of bytes. The sandbox has two output streams and an empty input, and no files, processes or network.

#![lacks(Acceptor, AllPermissions, BufferedStream, FilePermission, FileStat, FileType, GroupExecute, GroupRWX)]
#![lacks(GroupRead, GroupWrite, IncomingConnections, IpAddr, Listener, OtherExecute, OtherRWX, OtherRead, OtherWrite)]
#![lacks(PipeStream, Process, ProcessConfig, TcpListener, TcpStream, TypeBlockSpecial, TypeDirectory, TypeFile)]
#![lacks(TypeNamedPipe, TypeSymlink, TypeUnknown, UdpStream, UnstableFileStat, UserDir, UserExec, UserExecute)]
#![lacks(UserFile, UserRWX, UserRead, UserWrite, net, pipe, process, signal, test)]

use fmt;

pub use self::buffered::{BufferedReader, BufferedWriter, LineBufferedWriter};
pub use self::channels::{ChanReader, ChanWriter};
pub use self::fs::{Append, File, FileAccess, FileMode, Open, Read, ReadWrite, TempDir, Truncate, Write};
pub use self::memory::{BufReader, BufWriter, MemReader, MemWriter};
pub use self::reader::{Buffer, Chars, Lines, Reader, RefReader};
pub use self::stdio::{print, println, stderr, stdin, stdout};
pub use self::timer::Timer;
pub use self::writer::{RefWriter, Writer};

pub mod extensions;
pub mod fs;
pub mod stdio;
pub mod timer;
pub mod util;

mod buffered;
mod channels;
mod memory;
mod reader;
mod writer;

pub type IoResult<T> = Result<T, IoError>;

#[lacks(from_errno, last_error)]
#[deriving(Eq, Clone)]
pub struct IoError {
    pub kind: IoErrorKind,
    pub desc: &'static str,
    pub detail: Option<~str>,
}

impl fmt::Show for IoError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.detail {
            Some(ref detail) => write!(f.buf, "{} ({})", self.desc, *detail),
            None => f.buf.write_str(self.desc)
        }
    }
}

macro_rules! error_kinds(($($Kind:ident $description:expr),*) => (
    #[deriving(Eq, Clone, Show)]
    pub enum IoErrorKind { $($Kind),* }

    pub fn standard_error(kind: IoErrorKind) -> IoError { error(kind, match kind { $($Kind => $description),* }) }
))

error_kinds!(
    OtherIoError "unknown I/O error", EndOfFile "end of file", FileNotFound "file not found",
    PermissionDenied "permission denied", ConnectionFailed "connection failed", Closed "stream is closed",
    ConnectionRefused "connection refused", ConnectionReset "connection reset", ConnectionAborted "connection aborted",
    NotConnected "not connected", BrokenPipe "broken pipe", PathAlreadyExists "file exists",
    PathDoesntExist "no such file", MismatchedFileTypeForOperation "mismatched file type",
    ResourceUnavailable "resource unavailable", IoUnavailable "I/O is unavailable", InvalidInput "invalid input",
    TimedOut "operation timed out"
)

fn error(kind: IoErrorKind, description: &'static str) -> IoError {
    IoError { kind: kind, desc: description, detail: None }
}

pub trait Stream: Reader + Writer {}

impl<T: Reader + Writer> Stream for T {}

pub enum SeekStyle { SeekSet, SeekEnd, SeekCur }

pub trait Seek {
    fn tell(&self) -> IoResult<u64>;
    fn seek(&mut self, offset: i64, style: SeekStyle) -> IoResult<()>;
}

// A stream that could not be opened gives that error for every operation.

fn opened<'a, T>(attempt: &'a mut IoResult<T>) -> IoResult<&'a mut T> {
    attempt.as_mut().map_err(|error| (*error).clone())
}

impl<R: Reader> Reader for IoResult<R> {
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> { opened(self).and_then(|stream| stream.read(buffer)) }
}

impl<W: Writer> Writer for IoResult<W> {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> { opened(self).and_then(|stream| stream.write(bytes)) }
    fn flush(&mut self) -> IoResult<()> { opened(self).and_then(|stream| stream.flush()) }
}

impl<S: Seek> Seek for IoResult<S> {
    fn tell(&self) -> IoResult<u64> { opened(::rt::writable(self)).and_then(|stream| stream.tell()) }

    fn seek(&mut self, offset: i64, style: SeekStyle) -> IoResult<()> {
        opened(self).and_then(|stream| stream.seek(offset, style))
    }
}
