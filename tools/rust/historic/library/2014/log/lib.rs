//! Logging to standard error, at the levels that `RUST_LOG` lets through. The macros are in `../macros.rs`.

extern crate base;

use base::intrinsics;
use std::fmt;
use std::local_data;

pub mod macros {}

pub static MAX_LOG_LEVEL: u32 = 255;
pub static DEBUG: u32 = 4;
pub static INFO: u32 = 3;
pub static WARN: u32 = 2;
pub static ERROR: u32 = 1;

#[deriving(Eq, Ord)]
pub struct LogLevel(pub u32);

impl fmt::Show for LogLevel {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            LogLevel(level @ 1..4) => f.pad(["ERROR", "WARN", "INFO", "DEBUG"][level as uint - 1]),
            LogLevel(level) => fmt::secret_show(&level, f)
        }
    }
}

impl fmt::Signed for LogLevel {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let LogLevel(level) = *self;
        write!(f.buf, "{}", level)
    }
}

pub struct LogLocation {
    pub module_path: &'static str,
    pub file: &'static str,
    pub line: uint,
}

#[deriving(Show)]
pub struct LogRecord<'a> {
    pub module_path: &'a str,
    pub level: LogLevel,
    pub args: &'a fmt::Arguments<'a>,
    pub file: &'a str,
    pub line: uint,
}

pub trait Logger {
    fn log(&mut self, record: &LogRecord);
}

local_data_key!(TASK_LOGGER: ~Logger:Send)

pub fn set_logger(logger: ~Logger:Send) -> Option<~Logger:Send> {
    let previous = local_data::pop(TASK_LOGGER);
    local_data::set(TASK_LOGGER, logger);
    previous
}

pub fn log(level: u32, origin: &'static LogLocation, message: &fmt::Arguments) {
    let record = LogRecord {
        module_path: origin.module_path,
        level: LogLevel(level),
        args: message,
        file: origin.file,
        line: origin.line,
    };
    match local_data::pop(TASK_LOGGER) {
        Some(mut logger) => {
            logger.log(&record);
            set_logger(logger);
        }
        None => intrinsics::write_stderr(format!("{}:{}: {}\n", record.level, record.module_path, record.args))
    }
}

pub fn log_level() -> u32 { intrinsics::log_level("") }

pub fn mod_enabled(level: u32, module: &str) -> bool { level <= intrinsics::log_level(module) }
