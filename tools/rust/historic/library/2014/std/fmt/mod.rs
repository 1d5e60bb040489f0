//! Formatting. `format_args!` expands to calls of `rt`.

#![lacks(Argument, argument, argumentstr, argumentuint, format_unsafe, write_unsafe)]

use base::intrinsics::{repr, str_char_at, str_concat, str_from_bytes, str_from_char, str_len, str_push, str_repeat};
use base::intrinsics::{str_slice, str_to_owned};
use char::len_utf8_bytes;
use io::IoResult;

pub use self::numbers::{Radix, RadixFmt, radix};

pub mod rt;

mod numbers;

pub mod parse {
    #![lacks(Argument, ArgumentIs, ArgumentNamed, ArgumentNext, Count, CountImplied, CountIs, CountIsName)]
    #![lacks(CountIsNextParam, CountIsParam, CurrentArgument, Few, FormatSpec, Keyword, Literal, Many, Method, One)]
    #![lacks(Parser, Piece, Plural, PluralArm, PluralKeyword, PluralSelector, Position, Select, SelectArm, String)]
    #![lacks(Two, Zero)]

    #[deriving(Eq)]
    pub enum Alignment { AlignLeft, AlignRight, AlignUnknown }

    /// The positions of the bits in `Formatter::flags`.
    #[deriving(Eq)]
    pub enum Flag { FlagSignPlus, FlagSignMinus, FlagAlternate, FlagSignAwareZeroPad }
}

pub type Result = IoResult<()>;

macro_rules! formats(($($Format:ident $function:ident),*) => ($(
    pub trait $Format {
        fn fmt(&self, f: &mut Formatter) -> Result;
    }

    pub fn $function<T: $Format>(value: &T, f: &mut Formatter) -> Result { (*value).fmt(f) }
)*))

formats!(
    Show secret_show, Bool secret_bool, Char secret_char, Signed secret_signed, Unsigned secret_unsigned,
    Octal secret_octal, Binary secret_binary, LowerHex secret_lower_hex, UpperHex secret_upper_hex,
    String secret_string, Poly secret_poly, Pointer secret_pointer, Float secret_float, LowerExp secret_lower_exp,
    UpperExp secret_upper_exp
)

#[lacks(new)]
pub struct Arguments<'a> { pieces: &'a [rt::Piece<'a>] }

impl<'a> Show for Arguments<'a> {
    fn fmt(&self, f: &mut Formatter) -> Result { write(f.buf, self) }
}

pub fn write(output: &mut Writer, arguments: &Arguments) -> Result { rt::write_pieces(arguments.pieces, output) }

pub fn writeln(output: &mut Writer, arguments: &Arguments) -> Result {
    try!(write(output, arguments));
    output.write_str("\n")
}

pub fn format(arguments: &Arguments) -> ~str {
    let mut output = TextWriter { text: str_to_owned("") };
    let _ = write(&mut output, arguments);
    output.text
}

/// Unlike a `MemWriter`, it takes strings without converting them to bytes.
struct TextWriter { text: ~str }

impl Writer for TextWriter {
    fn write(&mut self, bytes: &[u8]) -> Result { self.write_str(str_from_bytes(bytes)) }

    fn write_str(&mut self, text: &str) -> Result {
        str_push(&mut self.text, text);
        Ok(())
    }
}

pub struct Formatter<'a> {
    pub flags: uint,
    pub fill: char,
    pub align: parse::Alignment,
    pub width: Option<uint>,
    pub precision: Option<uint>,
    pub buf: &'a mut Writer,
}

impl<'a> Formatter<'a> {
    fn has_flag(&self, flag: parse::Flag) -> bool { (self.flags & (1 << (flag as uint))) != 0 }

    /// A string that reaches the precision is cut there and not padded. Padding counts bytes.
    pub fn pad(&mut self, text: &str) -> Result {
        let cut = match self.precision { Some(count) => first_chars(text, count), None => None };
        match cut {
            Some(start) => self.buf.write_str(start),
            None => self.write_aligned("", text, parse::AlignLeft)
        }
    }

    pub fn pad_integral(&mut self, is_positive: bool, prefix: &str, digits: &[u8]) -> Result {
        self.pad_number(is_positive, prefix, str_from_bytes(digits))
    }

    fn pad_number(&mut self, is_positive: bool, prefix: &str, digits: &str) -> Result {
        let sign = if !is_positive { "-" } else if self.has_flag(parse::FlagSignPlus) { "+" } else { "" };
        let lead = str_concat(sign, if self.has_flag(parse::FlagAlternate) { prefix } else { "" });
        if !self.has_flag(parse::FlagSignAwareZeroPad) || self.room_beside(lead, digits) == 0 {
            return self.write_aligned("", str_concat(lead, digits), parse::AlignRight);
        }
        try!(self.buf.write_str(lead));
        self.fill = '0';
        self.write_aligned(lead, digits, parse::AlignRight)
    }

    fn room_beside(&self, written: &str, text: &str) -> uint {
        let taken = str_len(written) + str_len(text);
        match self.width { Some(width) if width > taken => width - taken, _ => 0 }
    }

    /// Fills up the width, of which `written` has had its part.
    fn write_aligned(&mut self, written: &str, text: &str, usual: parse::Alignment) -> Result {
        let room = self.room_beside(written, text);
        if room == 0 { return self.buf.write_str(text); }
        let padding = str_repeat(str_from_char(self.fill), room);
        let align = match self.align { parse::AlignUnknown => usual, chosen => chosen };
        match align {
            parse::AlignLeft => self.buf.write_str(str_concat(text, padding)),
            _ => self.buf.write_str(str_concat(padding, text))
        }
    }
}

/// `None` if there are fewer. Padding keeps to intrinsics, since most programs that print have to compile it.
fn first_chars<'a>(text: &'a str, mut count: uint) -> Option<&'a str> {
    let mut end = 0;
    while count > 0 && end < str_len(text) {
        end += len_utf8_bytes(str_char_at(text, end));
        count -= 1;
    }
    if count == 0 { Some(str_slice(text, 0, end)) } else { None }
}

impl Bool for bool {
    fn fmt(&self, f: &mut Formatter) -> Result { f.pad(if *self { "true" } else { "false" }) }
}

impl Show for bool {
    fn fmt(&self, f: &mut Formatter) -> Result { secret_bool(self, f) }
}

impl Char for char {
    fn fmt(&self, f: &mut Formatter) -> Result { f.pad(str_from_char(*self)) }
}

impl Show for char {
    fn fmt(&self, f: &mut Formatter) -> Result { secret_char(self, f) }
}

impl<T: Str> String for T {
    fn fmt(&self, f: &mut Formatter) -> Result { f.pad(self.as_slice()) }
}

impl<T> Poly for T {
    fn fmt(&self, f: &mut Formatter) -> Result { f.pad(repr(self)) }
}

fn write_address<T>(pointer: *T, f: &mut Formatter) -> Result {
    f.flags |= 1 << (parse::FlagAlternate as uint);
    secret_lower_hex(&(pointer as uint), f)
}

impl<T> Pointer for *T { fn fmt(&self, f: &mut Formatter) -> Result { write_address(*self, f) } }

impl<T> Pointer for *mut T { fn fmt(&self, f: &mut Formatter) -> Result { write_address(*self as *T, f) } }

impl<'a, T> Pointer for &'a T { fn fmt(&self, f: &mut Formatter) -> Result { write_address(*self as *T, f) } }

impl<'a, T> Pointer for &'a mut T { fn fmt(&self, f: &mut Formatter) -> Result { write_address(&**self as *T, f) } }

impl<T> Show for *T { fn fmt(&self, f: &mut Formatter) -> Result { secret_pointer(self, f) } }

impl<T> Show for *mut T { fn fmt(&self, f: &mut Formatter) -> Result { secret_pointer(self, f) } }
