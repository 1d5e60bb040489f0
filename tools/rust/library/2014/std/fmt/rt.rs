//! What `format_args!` expands to: a list of pieces, each a text or a value with the trait that prints it.

#![lacks(Argument, ArgumentIs, ArgumentNext, Count, CountImplied, CountIs, CountIsNextParam, CountIsParam)]
#![lacks(CurrentArgument, FormatSpec, Keyword, Literal, Method, Plural, PluralArm, PluralSelector, Position, Select)]
#![lacks(SelectArm, String)]

use fmt;
use fmt::parse::{AlignLeft, AlignRight, AlignUnknown};
use fmt::{Arguments, Formatter};

macro_rules! pieces(($($function:ident $Format:ident $Variant:ident),*) => (
    pub enum Piece<'a> {
        Text(&'a str),
        Styled(~Piece<'a>, Style),
        Group(~[Piece<'a>]),
        Number(uint),
        $($Variant(&'a fmt::$Format)),*
    }

    $(pub fn $function<'a, T: fmt::$Format>(value: &'a T) -> Piece<'a> { $Variant(value as &'a fmt::$Format) })*

    fn write_piece(piece: &Piece, f: &mut Formatter) -> fmt::Result {
        match *piece {
            Text(text) => f.buf.write_str(text),
            Styled(ref inner, ref style) => {
                apply(style, f);
                write_piece(&**inner, f)
            }
            Group(ref pieces) => {
                for inner in pieces.iter() { try!(inner.write_to(f.buf)); }
                Ok(())
            }
            Number(ref number) => show(number).write_to(f.buf),
            $($Variant(value) => value.fmt(f)),*
        }
    }
))

pieces!(
    show Show AsShow, bool Bool AsBool, char Char AsChar, signed Signed AsSigned, unsigned Unsigned AsUnsigned,
    octal Octal AsOctal, binary Binary AsBinary, lower_hex LowerHex AsLowerHex, upper_hex UpperHex AsUpperHex,
    string String AsString, poly Poly AsPoly, pointer Pointer AsPointer, float Float AsFloat,
    lower_exp LowerExp AsLowerExp, upper_exp UpperExp AsUpperExp
)

impl<'a> Piece<'a> {
    fn write_to(&self, output: &mut Writer) -> fmt::Result {
        let mut f = Formatter { flags: 0, fill: ' ', align: AlignUnknown, width: None, precision: None, buf: output };
        write_piece(self, &mut f)
    }
}

/// `align` is 1 for left and 2 for right. A negative width or precision is none.
pub struct Style { fill: char, align: uint, flags: uint, width: int, precision: int }

fn apply(style: &Style, f: &mut Formatter) {
    f.fill = style.fill;
    f.align = match style.align { 1 => AlignLeft, 2 => AlignRight, _ => AlignUnknown };
    f.flags = style.flags;
    f.width = style.width.to_uint();
    f.precision = style.precision.to_uint();
}

pub fn arguments<'a>(pieces: &'a [Piece<'a>]) -> Arguments<'a> { Arguments { pieces: pieces } }

pub fn text<'a>(text: &'a str) -> Piece<'a> { Text(text) }

pub fn styled<'a>(piece: Piece<'a>, fill: char, align: uint, flags: uint, width: int, precision: int) -> Piece<'a> {
    Styled(box piece, Style { fill: fill, align: align, flags: flags, width: width, precision: precision })
}

/// A width or precision that an argument gives.
pub fn count(value: &uint) -> int { *value as int }

/// An arm of a `select` or `plural`.
pub fn group<'a>(pieces: ~[Piece<'a>]) -> Piece<'a> { Group(pieces) }

/// The `#` of a `plural`.
pub fn number<'a>(value: &'a uint, offset: uint) -> Piece<'a> { Number(*value - offset) }

pub fn is_selected(value: & &str, word: &str) -> bool { *value == word }

pub fn is_exactly(value: &uint, number: uint) -> bool { *value == number }

pub fn is_plural(value: &uint, offset: uint, word: &str) -> bool {
    let rest = *value - offset;
    match word { "zero" => rest == 0, "one" => rest == 1, "two" => rest == 2, "few" => rest < 8, _ => rest >= 8 }
}

/// How every collection prints: its items with commas between, and without the caller's style.
fn write_list<T: fmt::Show, I: Iterator<T>>(f: &mut Formatter, open: &str, items: I, close: &str) -> fmt::Result {
    try!(f.buf.write_str(open));
    for (index, item) in items.enumerate() {
        if index > 0 { try!(f.buf.write_str(", ")); }
        try!(show(&item).write_to(f.buf));
    }
    f.buf.write_str(close)
}
