use super::{Bytes, Chain, Error, ErrorKind, IoSlice, IoSliceMut, Lines, Result, Split, Take};
use crate::fmt::{self, Arguments};
use crate::sys::output::failed_formatting;

// Repeats an operation for as long as it is interrupted.
pub(super) fn retry(mut operation: impl FnMut() -> Result<usize>) -> Result<usize> {
    loop {
        match operation() {
            Err(error) if error.is_interrupted() => {}
            result => return result,
        }
    }
}

fn append_text(text: &mut String, bytes: &[u8], result: Result<usize>) -> Result<usize> {
    match core::str::from_utf8(bytes) {
        Ok(added) => {
            text.push_str(added);
            result
        }
        Err(_) => result.and(Err(Error::with_message(ErrorKind::InvalidData, "stream did not contain valid UTF-8"))),
    }
}

pub trait Read {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize>;

    fn read_vectored(&mut self, bufs: &mut [IoSliceMut<'_>]) -> Result<usize> {
        match bufs.iter_mut().find(|buf| !buf.is_empty()) {
            Some(buf) => self.read(buf),
            None => self.read(&mut []),
        }
    }

    fn read_to_end(&mut self, buf: &mut Vec<u8>) -> Result<usize> {
        let start = buf.len();
        let mut chunk = [0; 1024];
        loop {
            match retry(|| self.read(&mut chunk))? {
                0 => return Ok(buf.len() - start),
                count => buf.extend_from_slice(&chunk[..count]),
            }
        }
    }

    fn read_to_string(&mut self, buf: &mut String) -> Result<usize> {
        let mut bytes = Vec::new();
        let result = self.read_to_end(&mut bytes);
        append_text(buf, &bytes, result)
    }

    fn read_exact(&mut self, buf: &mut [u8]) -> Result<()> {
        let mut filled = 0;
        while filled < buf.len() {
            match retry(|| self.read(&mut buf[filled..]))? {
                0 => return Err(Error::with_message(ErrorKind::UnexpectedEof, "failed to fill whole buffer")),
                count => filled += count,
            }
        }
        Ok(())
    }

    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }

    fn bytes(self) -> Bytes<Self>
    where
        Self: Sized,
    {
        Bytes { inner: self }
    }

    fn chain<R: Read>(self, next: R) -> Chain<Self, R>
    where
        Self: Sized,
    {
        Chain { first: self, second: next, done_first: false }
    }

    fn take(self, limit: u64) -> Take<Self>
    where
        Self: Sized,
    {
        Take { inner: self, len: limit, limit }
    }
}

fn scan_until<R: BufRead + ?Sized>(reader: &mut R, delimiter: u8, mut kept: Option<&mut Vec<u8>>) -> Result<usize> {
    let mut total = 0;
    loop {
        let available = match reader.fill_buf() {
            Err(error) if error.is_interrupted() => continue,
            result => result?,
        };
        let (mut count, mut is_done) = (0, available.is_empty());
        while !is_done && count < available.len() {
            is_done = available[count] == delimiter;
            count += 1;
        }
        if let Some(kept) = &mut kept {
            kept.extend_from_slice(&available[..count]);
        }
        reader.consume(count);
        total += count;
        if is_done {
            return Ok(total);
        }
    }
}

pub trait BufRead: Read {
    fn fill_buf(&mut self) -> Result<&[u8]>;
    fn consume(&mut self, amount: usize);

    fn read_until(&mut self, byte: u8, buf: &mut Vec<u8>) -> Result<usize> {
        scan_until(self, byte, Some(buf))
    }

    fn skip_until(&mut self, byte: u8) -> Result<usize> {
        scan_until(self, byte, None)
    }

    fn read_line(&mut self, buf: &mut String) -> Result<usize> {
        let mut bytes = Vec::new();
        let result = self.read_until(b'\n', &mut bytes);
        append_text(buf, &bytes, result)
    }

    fn split(self, byte: u8) -> Split<Self>
    where
        Self: Sized,
    {
        Split { buf: self, delim: byte }
    }

    fn lines(self) -> Lines<Self>
    where
        Self: Sized,
    {
        Lines { buf: self }
    }
}

// Lets `fmt` write to a stream, and keeps the error that `fmt` has no room for.
struct TextWriter<'a, W: ?Sized> {
    writer: &'a mut W,
    result: Result<()>,
}

impl<W: Write + ?Sized> fmt::Write for TextWriter<'_, W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if let Err(error) = W::write_all(self.writer, text.as_bytes()) {
            self.result = Err(error);
            return Err(fmt::Error);
        }
        Ok(())
    }
}

pub trait Write {
    fn write(&mut self, buf: &[u8]) -> Result<usize>;
    fn flush(&mut self) -> Result<()>;

    fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
        match bufs.iter().find(|buf| !buf.is_empty()) {
            Some(buf) => self.write(buf),
            None => self.write(&[]),
        }
    }

    fn write_all(&mut self, mut buf: &[u8]) -> Result<()> {
        while !buf.is_empty() {
            match retry(|| self.write(buf))? {
                0 => return Err(Error::with_message(ErrorKind::WriteZero, "failed to write whole buffer")),
                count => buf = &buf[count..],
            }
        }
        Ok(())
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result<()> {
        let mut writer = TextWriter { writer: self, result: Ok(()) };
        if fmt::write(&mut writer, args).is_err() && writer.result.is_ok() {
            failed_formatting();
        }
        writer.result
    }

    fn by_ref(&mut self) -> &mut Self
    where
        Self: Sized,
    {
        self
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SeekFrom {
    Start(u64),
    End(i64),
    Current(i64),
}

impl SeekFrom {
    pub(crate) fn target(self, current: u64, len: u64) -> Option<u64> {
        match self {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(offset) => len.checked_add_signed(offset),
            SeekFrom::Current(offset) => current.checked_add_signed(offset),
        }
    }
}

pub trait Seek {
    fn seek(&mut self, pos: SeekFrom) -> Result<u64>;

    fn rewind(&mut self) -> Result<()> {
        self.seek(SeekFrom::Start(0)).map(drop)
    }

    fn stream_position(&mut self) -> Result<u64> {
        self.seek(SeekFrom::Current(0))
    }

    fn seek_relative(&mut self, offset: i64) -> Result<()> {
        self.seek(SeekFrom::Current(offset)).map(drop)
    }
}
