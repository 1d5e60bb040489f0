//! What `format_args!` expands to: a list of pieces, each a text or a value with the function that prints it.
//! That way a program compiles only the formats and styles that it uses.

#![lacks(Argument, ArgumentIs, ArgumentNext, Count, CountImplied, CountIs, CountIsNextParam, CountIsParam)]
#![lacks(CurrentArgument, FormatSpec, Keyword, Literal, Method, Plural, PluralArm, PluralSelector, Position, Select)]
#![lacks(SelectArm, String)]

use base::intrinsics::{disguise, has_plain_text, plain_text, slice_len};
use fmt;
use fmt::parse::{AlignLeft, AlignRight, AlignUnknown};
use fmt::{Arguments, Formatter};

/// A value of a type that only the function beside it knows.
type Disguised<'a> = &'a ();

pub enum Piece<'a> {
    Text(&'a str),
    Value(Disguised<'a>, fn(Disguised, &mut Formatter) -> fmt::Result),
}

impl<'a> Piece<'a> {
    pub fn write_to(&self, output: &mut Writer) -> fmt::Result {
        match *self {
            Text(text) => output.write_str(text),
            Value(value, write) => write(value, &mut Formatter {
                flags: 0, fill: ' ', align: AlignUnknown, width: None, precision: None, buf: output
            })
        }
    }
}

pub fn write_pieces(pieces: &[Piece], output: &mut Writer) -> fmt::Result {
    // An iterator would bring more to compile than all the rest of a plain `println!` does.
    let mut index = 0;
    while index < slice_len(pieces) {
        try!(pieces[index].write_to(output));
        index += 1;
    }
    Ok(())
}

macro_rules! formats(($($function:ident $write:ident $Format:ident),*) => ($(
    pub fn $function<'a, T: fmt::$Format>(value: &'a T) -> Piece<'a> { Value(disguise(value), $write::<T>) }

    fn $write<T: fmt::$Format>(value: Disguised, f: &mut Formatter) -> fmt::Result {
        (*disguise::<Disguised, &T>(value)).fmt(f)
    }
)*))

formats!(
    show_in_style write_show Show, bool write_bool Bool, char write_char Char, signed write_signed Signed,
    unsigned write_unsigned Unsigned, octal write_octal Octal, binary write_binary Binary,
    lower_hex write_lower_hex LowerHex, upper_hex write_upper_hex UpperHex, string write_string String,
    poly write_poly Poly, pointer write_pointer Pointer, float write_float Float,
    lower_exp write_lower_exp LowerExp, upper_exp write_upper_exp UpperExp
)

/// For a `{}` without a style, where most values need no code for padding.
pub fn show<'a, T: fmt::Show>(value: &'a T) -> Piece<'a> {
    Value(disguise(value), if has_plain_text::<T>() { write_plain::<T> } else { write_show::<T> })
}

fn write_plain<T>(value: Disguised, f: &mut Formatter) -> fmt::Result {
    f.buf.write_str(plain_text(disguise::<Disguised, &T>(value)))
}

/// `align` is 1 for left and 2 for right. A negative width or precision is none.
pub struct Style { fill: char, align: uint, flags: uint, width: int, precision: int }

fn write_styled(value: Disguised, f: &mut Formatter) -> fmt::Result {
    let (piece, style) = disguise::<Disguised, (Piece, Style)>(value);
    f.fill = style.fill;
    f.align = match style.align { 1 => AlignLeft, 2 => AlignRight, _ => AlignUnknown };
    f.flags = style.flags;
    f.width = style.width.to_uint();
    f.precision = style.precision.to_uint();
    match piece { Text(text) => f.pad(text), Value(inner, write) => write(inner, f) }
}

pub fn arguments<'a>(pieces: &'a [Piece<'a>]) -> Arguments<'a> { Arguments { pieces: pieces } }

pub fn text<'a>(text: &'a str) -> Piece<'a> { Text(text) }

pub fn styled<'a>(piece: Piece<'a>, fill: char, align: uint, flags: uint, width: int, precision: int) -> Piece<'a> {
    let style = Style { fill: fill, align: align, flags: flags, width: width, precision: precision };
    Value(disguise((piece, style)), write_styled)
}

/// A width or precision that an argument gives.
pub fn count(value: &uint) -> int { *value as int }

/// An arm of a `select` or `plural`.
pub fn group<'a>(pieces: ~[Piece<'a>]) -> Piece<'a> { Value(disguise(pieces), write_group) }

fn write_group(value: Disguised, f: &mut Formatter) -> fmt::Result {
    write_pieces(disguise::<Disguised, ~[Piece]>(value), f.buf)
}

/// The `#` of a `plural`.
pub fn number<'a>(value: &'a uint, offset: uint) -> Piece<'a> { Value(disguise(*value - offset), write_number) }

fn write_number(value: Disguised, f: &mut Formatter) -> fmt::Result {
    f.buf.write_str(plain_text(&disguise::<Disguised, uint>(value)))
}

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
