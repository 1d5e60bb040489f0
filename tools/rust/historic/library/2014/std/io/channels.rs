//! Streams over channels.

use io::{BrokenPipe, EndOfFile, IoResult, MemReader, error, standard_error};

pub struct ChanReader { receiver: Receiver<~[u8]>, message: MemReader }

impl ChanReader {
    pub fn new(receiver: Receiver<~[u8]>) -> ChanReader {
        ChanReader { receiver: receiver, message: MemReader::new(Vec::new()) }
    }
}

impl Reader for ChanReader {
    /// Waits until the buffer is full or the channel closed.
    fn read(&mut self, buffer: &mut [u8]) -> IoResult<uint> {
        let mut filled = 0u;
        while filled < buffer.len() {
            match self.message.read(buffer.mut_slice_from(filled)) {
                Ok(count) => filled += count,
                Err(_) => match self.receiver.recv_opt() {
                    Ok(bytes) => self.message = MemReader::new(Vec::from_slice(bytes)),
                    Err(()) => return if filled > 0 { Ok(filled) } else { Err(standard_error(EndOfFile)) }
                }
            }
        }
        Ok(filled)
    }
}

#[deriving(Clone)]
pub struct ChanWriter { sender: Sender<~[u8]> }

impl ChanWriter {
    pub fn new(sender: Sender<~[u8]>) -> ChanWriter { ChanWriter { sender: sender } }
}

impl Writer for ChanWriter {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> {
        self.sender.send_opt(bytes.to_owned()).map_err(|_| error(BrokenPipe, "Pipe closed"))
    }
}
