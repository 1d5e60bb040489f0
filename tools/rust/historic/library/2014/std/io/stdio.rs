//! The standard streams.

#![lacks(set_stderr)]

use base::intrinsics::{str_from_bytes, unsupported, write_stderr, write_stdout};
use fmt;
use io::{BufferedReader, EndOfFile, IoResult, LineBufferedWriter, standard_error};
use local_data;

/// There is never any input.
pub struct StdReader { private: () }

impl Reader for StdReader {
    fn read(&mut self, _: &mut [u8]) -> IoResult<uint> { Err(standard_error(EndOfFile)) }
}

pub struct StdWriter { is_stderr: bool }

impl StdWriter {
    pub fn winsize(&mut self) -> IoResult<(int, int)> { unsupported("terminals") }
    pub fn set_raw(&mut self, _: bool) -> IoResult<()> { unsupported("terminals") }
    pub fn isatty(&self) -> bool { false }
}

impl Writer for StdWriter {
    fn write(&mut self, bytes: &[u8]) -> IoResult<()> { self.write_str(str_from_bytes(bytes)) }

    fn write_str(&mut self, text: &str) -> IoResult<()> {
        if self.is_stderr { write_stderr(text) } else { write_stdout(text) }
        Ok(())
    }
}

pub fn stdin_raw() -> StdReader { StdReader { private: () } }
pub fn stdout_raw() -> StdWriter { StdWriter { is_stderr: false } }
pub fn stderr_raw() -> StdWriter { StdWriter { is_stderr: true } }
pub fn stdin() -> BufferedReader<StdReader> { BufferedReader::new(stdin_raw()) }
pub fn stdout() -> LineBufferedWriter<StdWriter> { LineBufferedWriter::new(stdout_raw()) }
pub fn stderr() -> LineBufferedWriter<StdWriter> { LineBufferedWriter::new(stderr_raw()) }

pub fn print(text: &str) { print_args(&fmt::rt::arguments(&[fmt::rt::text(text)])) }
pub fn println(text: &str) { println_args(&fmt::rt::arguments(&[fmt::rt::text(text)])) }
pub fn print_args(arguments: &fmt::Arguments) { print_with_ending(arguments, "") }
pub fn println_args(arguments: &fmt::Arguments) { print_with_ending(arguments, "\n") }

fn print_with_ending(arguments: &fmt::Arguments, ending: &str) {
    match unsafe { PRINT_REDIRECTED } {
        Some(print_redirected) => print_redirected(arguments, ending),
        None => {
            let _ = fmt::write(&mut stdout_raw(), arguments);
            write_stdout(ending)
        }
    }
}

local_data_key!(TASK_STDOUT: ~Writer:Send)

/// Reached through a variable, so that only a program that redirects its output compiles the code for that.
static mut PRINT_REDIRECTED: Option<fn(&fmt::Arguments, &str)> = None;

fn print_redirected(arguments: &fmt::Arguments, ending: &str) {
    let text = fmt::format(arguments) + ending;
    match local_data::pop(TASK_STDOUT) {
        Some(mut writer) => {
            let outcome = writer.write_str(text);
            local_data::set(TASK_STDOUT, writer);
            match outcome { Ok(()) => {}, Err(error) => fail!("failed printing to stdout: {}", error) }
        }
        None => write_stdout(text)
    }
}

pub fn set_stdout(writer: ~Writer:Send) -> Option<~Writer:Send> {
    flush();
    let previous = local_data::pop(TASK_STDOUT);
    local_data::set(TASK_STDOUT, writer);
    unsafe { PRINT_REDIRECTED = Some(print_redirected); }
    previous
}

pub fn flush() { local_data::get_mut(TASK_STDOUT, |writer| { writer.map(|redirected| redirected.flush()); }) }
