// A placeholder's options, and padding by them.

use super::{Arguments, Result, Write, rt};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Alignment {
    Left,
    Right,
    Center,
}

#[derive(Clone, Copy)]
pub(super) struct Options {
    pub flags: u16,
    pub width: u16,
    pub precision: u16,
    pub fill: char,
}

impl Options {
    pub const PLAIN: Options = Options { flags: 0, width: 0, precision: 0, fill: ' ' };
}

pub struct Formatter<'a> {
    pub(super) options: Options,
    pub(super) output: &'a mut (dyn Write + 'a),
}

impl<'a> Formatter<'a> {
    #[unstable]
    pub fn new(output: &'a mut (dyn Write + 'a)) -> Self {
        Formatter { options: Options::PLAIN, output }
    }

    pub fn write_str(&mut self, data: &str) -> Result {
        self.output.write_str(data)
    }

    pub fn write_fmt(&mut self, fmt: Arguments<'_>) -> Result {
        super::write(self.output, fmt)
    }

    pub(super) fn has_flag(&self, flag: u16) -> bool {
        self.options.flags & flag != 0
    }

    #[deprecated]
    pub fn flags(&self) -> u32 {
        (self.options.flags as u32 >> 2) & 0x3f
    }

    pub fn fill(&self) -> char {
        self.options.fill
    }

    pub fn align(&self) -> Option<Alignment> {
        match self.options.flags & rt::ALIGNMENT {
            0 => None,
            1 => Some(Alignment::Left),
            2 => Some(Alignment::Center),
            _ => Some(Alignment::Right),
        }
    }

    pub fn width(&self) -> Option<usize> {
        if self.has_flag(rt::HAS_WIDTH) { Some(self.options.width as usize) } else { None }
    }

    pub fn precision(&self) -> Option<usize> {
        if self.has_flag(rt::HAS_PRECISION) { Some(self.options.precision as usize) } else { None }
    }

    pub fn sign_plus(&self) -> bool {
        self.has_flag(rt::PLUS)
    }

    pub fn sign_minus(&self) -> bool {
        self.has_flag(rt::MINUS)
    }

    pub fn alternate(&self) -> bool {
        self.has_flag(rt::ALTERNATE)
    }

    pub fn sign_aware_zero_pad(&self) -> bool {
        self.has_flag(rt::ZERO_PAD)
    }

    pub fn pad(&mut self, s: &str) -> Result {
        if !self.has_flag(rt::HAS_WIDTH | rt::HAS_PRECISION) {
            return self.write_str(s);
        }
        let limit = if self.has_flag(rt::HAS_PRECISION) { self.options.precision as usize } else { usize::MAX };
        let (count, text) = leading_chars(s, limit);
        let after = self.fill_before(count, Alignment::Left)?;
        self.write_str(text)?;
        self.repeat(self.options.fill, after)
    }

    pub fn pad_integral(&mut self, is_nonnegative: bool, prefix: &str, buf: &str) -> Result {
        let sign = if !is_nonnegative {
            "-"
        } else if self.sign_plus() {
            "+"
        } else {
            ""
        };
        let after = self.start_number(sign, if self.alternate() { prefix } else { "" }, buf.len())?;
        self.write_str(buf)?;
        self.repeat(self.options.fill, after)
    }

    // Writes all that comes before `length` digits, and gives the amount of fill that must follow them.
    pub(super) fn start_number(&mut self, sign: &str, prefix: &str, length: usize) -> Amount {
        let length = length + sign.len() + leading_chars(prefix, usize::MAX).0;
        let after = if self.sign_aware_zero_pad() { 0 } else { self.fill_before(length, Alignment::Right)? };
        if !sign.is_empty() {
            self.write_str(sign)?;
        }
        if !prefix.is_empty() {
            self.write_str(prefix)?;
        }
        if self.sign_aware_zero_pad() {
            self.repeat('0', self.missing_width(length))?;
        }
        Ok(after)
    }

    fn missing_width(&self, length: usize) -> usize {
        let width = self.options.width as usize;
        if width > length { width - length } else { 0 }
    }

    // Gives the amount of fill that is left for the other side.
    fn fill_before(&mut self, length: usize, default: Alignment) -> Amount {
        let missing = self.missing_width(length);
        let before = match if let Some(alignment) = self.align() { alignment } else { default } {
            Alignment::Left => 0,
            Alignment::Center => missing / 2,
            Alignment::Right => missing,
        };
        self.repeat(self.options.fill, before)?;
        Ok(missing - before)
    }

    pub(super) fn repeat(&mut self, c: char, mut count: usize) -> Result {
        while count > 0 {
            self.output.write_char(c)?;
            count -= 1;
        }
        Ok(())
    }
}

type Amount = crate::result::Result<usize, super::Error>;

// The first `limit` characters at most, and their number.
fn leading_chars(text: &str, limit: usize) -> (usize, &str) {
    let bytes = text.as_bytes();
    let (mut count, mut end) = (0, 0);
    while end < bytes.len() {
        if !crate::str::is_continuation(bytes[end]) {
            if count == limit {
                break;
            }
            count += 1;
        }
        end += 1;
    }
    (count, unsafe { crate::str::substring(text, 0, end) })
}

impl Write for Formatter<'_> {
    fn write_str(&mut self, s: &str) -> Result {
        self.output.write_str(s)
    }

    fn write_char(&mut self, c: char) -> Result {
        self.output.write_char(c)
    }

    fn write_fmt(&mut self, args: Arguments<'_>) -> Result {
        super::write(self.output, args)
    }
}
