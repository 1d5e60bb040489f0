//! What can be wrong with the text of JSON.

use std::fmt;
use std::io::IoErrorKind;

macro_rules! error_codes(($($Code:ident $description:expr),*) => (
    #[deriving(Clone, Eq)]
    pub enum ErrorCode { $($Code),* }

    pub fn error_str(code: ErrorCode) -> &'static str { match code { $($Code => $description),* } }
))

error_codes!(
    InvalidSyntax "invalid syntax",
    InvalidNumber "invalid number",
    EOFWhileParsingObject "EOF While parsing object",
    EOFWhileParsingList "EOF While parsing list",
    EOFWhileParsingValue "EOF While parsing value",
    EOFWhileParsingString "EOF While parsing string",
    KeyMustBeAString "key must be a string",
    ExpectedColon "expected `:`",
    TrailingCharacters "trailing characters",
    InvalidEscape "invalid escape",
    InvalidUnicodeCodePoint "invalid unicode code point",
    LoneLeadingSurrogateInHexEscape "lone leading surrogate in hex escape",
    UnexpectedEndOfHexEscape "unexpected end of hex escape",
    UnrecognizedHex "invalid \\u escape (unrecognized hex)",
    NotFourDigit "invalid \\u escape (not four digits)",
    NotUtf8 "contents not utf-8"
)

impl fmt::Show for ErrorCode {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.pad(error_str(*self)) }
}

/// A syntax error has a line and a column.
#[deriving(Clone, Eq, Show)]
pub enum ParserError { SyntaxError(ErrorCode, uint, uint), IoError(IoErrorKind, &'static str) }

pub type BuilderError = ParserError;
