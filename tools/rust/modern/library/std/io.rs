// The traits are in `traits`, with their impls for pointers and for bytes in memory in `impls`. Every other submodule
// holds some readers or writers.

mod adapters;
mod buf_reader;
mod buf_writer;
mod cursor;
mod error;
mod error_kind;
mod impls;
mod pipe;
mod slices;
mod stdio;
mod traits;
mod util;

pub use self::adapters::{Bytes, Chain, Lines, Split, Take};
pub use self::buf_reader::BufReader;
pub use self::buf_writer::{BufWriter, IntoInnerError, LineWriter, WriterPanicked};
pub use self::cursor::Cursor;
pub use self::error::{Error, Result};
pub use self::error_kind::ErrorKind;
pub use self::pipe::{PipeReader, PipeWriter, pipe};
pub use self::slices::{IoSlice, IoSliceMut};
pub use self::stdio::{IsTerminal, Stderr, StderrLock, Stdin, StdinLock, Stdout, StdoutLock, stderr, stdin, stdout};
pub use self::traits::{BufRead, Read, Seek, SeekFrom, Write};
pub use self::util::{Empty, Repeat, Sink, copy, empty, read_to_string, repeat, sink};

pub(crate) use self::cursor::write_at;

pub mod prelude {
    pub use super::{BufRead, Read, Seek, Write};
}

const DEFAULT_CAPACITY: usize = 8192;
