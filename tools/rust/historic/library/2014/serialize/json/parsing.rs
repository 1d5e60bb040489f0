//! From text to `Json`, by recursive descent.

use collections::TreeMap;
use json::errors::*;
use json::{Boolean, Json, List, Null, Number, Object, String};

/// An error is about the start of `rest`.
struct Cursor<'a> { rest: &'a str }

type Parsed<T> = Result<T, ErrorCode>;

pub fn from_str(text: &str) -> Result<Json, BuilderError> {
    let mut cursor = Cursor { rest: text };
    let whole = cursor.value().and_then(|json| cursor.peek().map_or(Ok(json), |_| Err(TrailingCharacters)));
    whole.map_err(|code| {
        let lines: Vec<&str> = text.slice_to(text.len() - cursor.rest.len()).split('\n').collect();
        // After a line break the columns started at two.
        SyntaxError(code, lines.len(), lines.last().unwrap().char_len() + if lines.len() > 1 { 2 } else { 1 })
    })
}

pub fn from_reader(input: &mut Reader) -> Result<Json, BuilderError> {
    let bytes = try!(input.read_to_end().map_err(|error| IoError(error.kind, error.desc)));
    ::std::str::from_utf8(bytes.as_slice()).map_or(Err(SyntaxError(NotUtf8, 0, 0)), |text| from_str(text))
}

impl<'a> Cursor<'a> {
    /// Passes over white space first.
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_left_chars(&[' ', '\t', '\r', '\n']);
        self.rest.chars().next()
    }

    fn next(&mut self) -> Option<char> {
        let (first, rest) = self.rest.slice_shift_char();
        self.rest = rest;
        first
    }

    fn eat(&mut self, wanted: char) -> bool { self.rest.chars().next() == Some(wanted) && self.next().is_some() }

    fn value(&mut self) -> Parsed<Json> {
        match self.peek() {
            Some('n') => self.word("null", Null),
            Some('t') => self.word("true", Boolean(true)),
            Some('f') => self.word("false", Boolean(false)),
            Some('-') | Some('0'..'9') => self.number().map(|value| Number(value)),
            Some('"') => self.string().map(|text| String(text)),
            Some('[') => self.list(),
            Some('{') => self.object(),
            Some(_) => Err(InvalidSyntax),
            None => Err(EOFWhileParsingValue)
        }
    }

    fn word(&mut self, spelling: &str, meaning: Json) -> Parsed<Json> {
        if spelling.chars().all(|c| self.eat(c)) { Ok(meaning) } else { Err(InvalidSyntax) }
    }

    fn digits(&mut self) -> Parsed<()> {
        let before = self.rest.len();
        self.rest = self.rest.trim_left_chars(|c: char| c.is_digit_radix(10));
        if self.rest.len() < before { Ok(()) } else { Err(InvalidNumber) }
    }

    fn number(&mut self) -> Parsed<f64> {
        let start = self.rest;
        self.eat('-');
        if !self.eat('0') {
            try!(self.digits());
        } else if self.rest.chars().next().map_or(false, |c| c.is_digit_radix(10)) {
            return Err(InvalidNumber);
        }
        if self.eat('.') { try!(self.digits()); }
        if self.eat('e') || self.eat('E') {
            if !self.eat('+') { self.eat('-'); }
            try!(self.digits());
        }
        let spelling = start.slice_to(start.len() - self.rest.len());
        ::std::from_str::from_str::<f64>(spelling).map_or(Err(InvalidNumber), |value| Ok(value))
    }

    fn string(&mut self) -> Parsed<~str> {
        self.next();
        let mut text = StrBuf::new();
        loop {
            match self.next() {
                Some('"') => return Ok(text.into_owned()),
                Some('\\') => text.push_char(try!(self.escape())),
                Some(c) => text.push_char(c),
                None => return Err(EOFWhileParsingString)
            }
        }
    }

    fn escape(&mut self) -> Parsed<char> {
        if self.rest.is_empty() { return Err(EOFWhileParsingString); }
        if !self.eat('u') {
            let index = "\"\\/bfnrt".chars().position(|letter| self.eat(letter));
            return index.map_or(Err(InvalidEscape), |index| Ok("\"\\/\x08\x0c\n\r\t".char_at(index)));
        }
        let mut units = vec!(try!(self.code_unit()));
        if (*units.get(0) & 0xfc00) == 0xd800 {
            if !self.eat('\\') || !self.eat('u') { return Err(UnexpectedEndOfHexEscape); }
            units.push(try!(self.code_unit()));
        }
        let decoded = ::std::str::from_utf16(units.as_slice());
        decoded.map_or(Err(LoneLeadingSurrogateInHexEscape), |text| Ok(text.char_at(0)))
    }

    fn code_unit(&mut self) -> Parsed<u16> {
        let mut unit = 0u;
        for _ in range(0, 4) {
            let digit = self.rest.chars().next().and_then(|c| c.to_digit(16));
            unit = 16 * unit + match digit { Some(digit) => digit, None => return Err(InvalidEscape) };
            self.next();
        }
        Ok(unit as u16)
    }

    /// Reads the opening bracket, items between commas, and `close`.
    fn bracketed(&mut self, close: char, unclosed: ErrorCode, item: |&mut Cursor<'a>| -> Parsed<()>) -> Parsed<()> {
        self.next();
        if self.peek() != Some(close) {
            try!(item(self));
            while self.peek().is_some() && self.eat(',') { try!(item(self)); }
        }
        if self.eat(close) { Ok(()) } else if self.rest.is_empty() { Err(unclosed) } else { Err(InvalidSyntax) }
    }

    fn list(&mut self) -> Parsed<Json> {
        let mut items: Vec<Json> = Vec::new();
        try!(self.bracketed(']', EOFWhileParsingList, |cursor| cursor.value().map(|item| items.push(item))));
        Ok(List(items.move_iter().collect()))
    }

    fn object(&mut self) -> Parsed<Json> {
        let mut members: TreeMap<~str, Json> = TreeMap::new();
        try!(self.bracketed('}', EOFWhileParsingObject, |cursor| {
            try!(cursor.expect_in_object('"', KeyMustBeAString));
            let key = try!(cursor.string());
            try!(cursor.expect_in_object(':', ExpectedColon));
            cursor.next();
            members.insert(key, try!(cursor.value()));
            Ok(())
        }));
        Ok(Object(box members))
    }

    fn expect_in_object(&mut self, wanted: char, otherwise: ErrorCode) -> Parsed<()> {
        self.peek().map_or(Err(EOFWhileParsingObject), |c| if c == wanted { Ok(()) } else { Err(otherwise) })
    }
}
