// The host buffers output, so it is passed on at once.

use super::impls::read_buffered;
use super::slices::gather;
use super::{BufRead, IoSlice, Lines, Read, Result, Write};
use crate::marker::PhantomData;
use crate::sys::output::{self, Held};
use core::intrinsics::read_input;

struct Input {
    bytes: [u8; 1024],
    start: usize,
    end: usize,
}

static mut INPUT: Input = Input { bytes: [0; 1024], start: 0, end: 0 };

fn input() -> &'static mut Input {
    unsafe { &mut *&raw mut INPUT }
}

pub struct Stdin(());

pub struct StdinLock<'a>(PhantomData<&'a ()>);

impl !Send for StdinLock<'_> {}

pub fn stdin() -> Stdin {
    Stdin(())
}

impl Stdin {
    pub fn lock(&self) -> StdinLock<'static> {
        StdinLock(PhantomData)
    }

    pub fn read_line(&self, buf: &mut String) -> Result<usize> {
        self.lock().read_line(buf)
    }

    pub fn lines(self) -> Lines<StdinLock<'static>> {
        self.lock().lines()
    }
}

impl Read for Stdin {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        self.lock().read(buf)
    }
}

impl Read for &Stdin {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        self.lock().read(buf)
    }
}

impl Read for StdinLock<'_> {
    fn read(&mut self, buf: &mut [u8]) -> Result<usize> {
        read_buffered(self, buf)
    }
}

impl BufRead for StdinLock<'_> {
    fn fill_buf(&mut self) -> Result<&[u8]> {
        let input = input();
        if input.start == input.end {
            input.end = read_input(&mut input.bytes);
            input.start = 0;
        }
        Ok(&input.bytes[input.start..input.end])
    }

    fn consume(&mut self, amount: usize) {
        let input = input();
        input.start = input.end.min(input.start + amount);
    }
}

macro_rules! writes_to {
    ($writer:ty, $stream:literal) => {
        impl Write for $writer {
            fn write(&mut self, buf: &[u8]) -> Result<usize> {
                output::write($stream, buf);
                Ok(buf.len())
            }

            fn write_all(&mut self, buf: &[u8]) -> Result<()> {
                output::write($stream, buf);
                Ok(())
            }

            fn write_vectored(&mut self, bufs: &[IoSlice<'_>]) -> Result<usize> {
                gather(self, bufs)
            }

            fn flush(&mut self) -> Result<()> {
                Ok(())
            }
        }
    };
}

macro_rules! output_stream {
    ($function:ident, $name:ident, $lock:ident, $stream:literal) => {
        pub struct $name(());

        #[must_use]
        pub struct $lock<'a>(Held, PhantomData<&'a ()>);

        pub fn $function() -> $name {
            $name(())
        }

        impl $name {
            pub fn lock(&self) -> $lock<'static> {
                $lock(output::hold($stream), PhantomData)
            }
        }
        writes_to!($name, $stream);
        writes_to!(&$name, $stream);
        writes_to!($lock<'_>, $stream);
    };
}

output_stream!(stdout, Stdout, StdoutLock, 1);
output_stream!(stderr, Stderr, StderrLock, 2);

opaque_debug! {
    [] Stdin, "Stdin";
    [] StdinLock<'_>, "StdinLock";
    [] Stdout, "Stdout";
    [] StdoutLock<'_>, "StdoutLock";
    [] Stderr, "Stderr";
    [] StderrLock<'_>, "StderrLock";
}

// The sandbox has no terminal.
pub trait IsTerminal {
    fn is_terminal(&self) -> bool {
        false
    }
}

impl IsTerminal for Stdin {}
impl IsTerminal for StdinLock<'_> {}
impl IsTerminal for Stdout {}
impl IsTerminal for StdoutLock<'_> {}
impl IsTerminal for Stderr {}
impl IsTerminal for StderrLock<'_> {}
