//! Pipes. Code that uses them can be checked, but running it is unsupported.

use base::intrinsics::unsupported;
use io::IoResult;
use kinds::marker::{NoCopy, NoShare};

/// Stands for what the operating system would hold, which could be sent but neither copied nor shared.
#[deriving(Clone)]
struct Descriptor { no_copy: NoCopy, no_share: NoShare }

fn no_pipes() -> ! { unsupported("pipes") }

#[lacks(new)]
#[deriving(Clone)]
pub struct PipeStream { descriptor: Descriptor }

impl PipeStream {
    pub fn open(_: i32) -> IoResult<PipeStream> { no_pipes() }
}

impl Reader for PipeStream {
    fn read(&mut self, _: &mut [u8]) -> IoResult<uint> { no_pipes() }
}

impl Writer for PipeStream {
    fn write(&mut self, _: &[u8]) -> IoResult<()> { no_pipes() }
}
