//! Streams of bytes. The sandbox has two output streams and an empty input, and no files, processes or network.

#![lacks(signal, test)]

use base::intrinsics::unsupported;
use fmt;

pub use self::buffered::{BufferedReader, BufferedStream, BufferedWriter, LineBufferedWriter};
pub use self::channels::{ChanReader, ChanWriter};
pub use self::file_kinds::*;
pub use self::fs::File;
pub use self::memory::{BufReader, BufWriter, MemReader, MemWriter};
pub use self::net::ip::IpAddr;
pub use self::net::tcp::{TcpListener, TcpStream};
pub use self::net::udp::UdpStream;
pub use self::pipe::PipeStream;
pub use self::process::{Process, ProcessConfig};
pub use self::reader::{Buffer, Chars, Lines, Reader, RefReader};
pub use self::stdio::{print, println, stderr, stdin, stdout};
pub use self::temporary::TempDir;
pub use self::timer::Timer;
pub use self::writer::{RefWriter, Writer};

pub mod extensions;
pub mod fs;
pub mod net;
pub mod pipe;
pub mod process;
pub mod stdio;
pub mod timer;
pub mod util;

mod buffered;
mod channels;
mod file_kinds;
mod memory;
mod reader;
mod temporary;
mod writer;

pub type IoResult<T> = Result<T, IoError>;

#[deriving(Eq, Clone)]
pub struct IoError {
    pub kind: IoErrorKind,
    pub desc: &'static str,
    pub detail: Option<~str>,
}

impl IoError {
    pub fn from_errno(_: uint, _: bool) -> IoError { unsupported("the errors of the operating system") }
    pub fn last_error() -> IoError { IoError::from_errno(::os::errno() as uint, true) }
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

pub trait Listener<T, A: Acceptor<T>> {
    fn listen(self) -> IoResult<A>;
}

pub trait Acceptor<T> {
    fn accept(&mut self) -> IoResult<T>;
    fn incoming<'a>(&'a mut self) -> IncomingConnections<'a, Self> { IncomingConnections { acceptor: self } }
}

pub struct IncomingConnections<'a, A> { acceptor: &'a mut A }

impl<'a, T, A: Acceptor<T>> Iterator<IoResult<T>> for IncomingConnections<'a, A> {
    fn next(&mut self) -> Option<IoResult<T>> { Some(self.acceptor.accept()) }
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

impl<T, A: Acceptor<T>, L: Listener<T, A>> Listener<T, A> for IoResult<L> {
    fn listen(self) -> IoResult<A> { self.and_then(|listener| listener.listen()) }
}

impl<T, A: Acceptor<T>> Acceptor<T> for IoResult<A> {
    fn accept(&mut self) -> IoResult<T> { opened(self).and_then(|acceptor| acceptor.accept()) }
}
