//! Writing JSON, on one line or indented.

use Encodable;
use std::io::{IoError, IoResult, MemWriter};

pub type EncodeResult = IoResult<()>;

/// `depth` is `None` when all goes on one line.
struct Output<'a> { writer: &'a mut Writer, depth: Option<uint> }

impl<'a> Output<'a> {
    fn write(&mut self, text: &str) -> EncodeResult { self.writer.write_str(text) }
    fn line_break(&self) -> ~str { self.depth.map_or("".to_owned(), |depth| "\n" + "  ".repeat(depth)) }
    fn colon(&self) -> &'static str { if self.depth.is_some() { ": " } else { ":" } }

    fn open(&mut self, bracket: &str) -> EncodeResult {
        self.depth.mutate(|depth| depth + 1);
        self.write(bracket)
    }

    fn start_item(&mut self, index: uint) -> EncodeResult {
        self.write((if index > 0 { "," } else { "" }) + self.line_break())
    }

    fn close(&mut self, bracket: &str, length: uint) -> EncodeResult {
        self.depth.mutate(|depth| depth - 1);
        if length > 0 { self.write(self.line_break() + bracket) } else { self.write(bracket) }
    }
}

fn quoted(text: &str) -> ~str {
    let mut escapes = "\\\"\x08\x0c\n\r\t".chars().zip("\\\"bfnrt".chars());
    let escaped = escapes.fold(text.to_owned(), |text, (special, letter)| {
        text.replace(special.to_str(), "\\" + letter.to_str())
    });
    "\"" + escaped + "\""
}

pub struct Encoder<'a> { output: Output<'a> }

impl<'a> Encoder<'a> {
    pub fn new<'b>(writer: &'b mut Writer) -> Encoder<'b> { Encoder { output: Output { writer: writer, depth: None } } }

    pub fn buffer_encode<T: Encodable<Encoder<'a>, IoError>>(value: &T) -> Vec<u8> {
        let mut bytes = MemWriter::new();
        let _ = (*value).encode(&mut Encoder::new(&mut bytes));
        bytes.unwrap()
    }

    pub fn str_encode<T: Encodable<Encoder<'a>, IoError>>(value: &T) -> ~str {
        StrBuf::from_utf8(Encoder::buffer_encode(value)).unwrap().into_owned()
    }

    fn variant(&mut self, name: &str, fields: |&mut Encoder<'a>| -> EncodeResult) -> EncodeResult {
        try!(self.output.write("{\"variant\":" + quoted(name) + ",\"fields\":["));
        fields(self).and_then(|_| self.output.write("]}"))
    }
}

pub struct PrettyEncoder<'a> { output: Output<'a> }

impl<'a> PrettyEncoder<'a> {
    pub fn new<'b>(writer: &'b mut Writer) -> PrettyEncoder<'b> {
        PrettyEncoder { output: Output { writer: writer, depth: Some(0) } }
    }

    /// Unlike the compact form, a list that starts with the name.
    fn variant(&mut self, name: &str, fields: |&mut PrettyEncoder<'a>| -> EncodeResult) -> EncodeResult {
        try!(self.output.open("["));
        try!(self.output.write(self.output.line_break() + quoted(name) + ","));
        fields(self).and_then(|_| self.output.close("]", 1))
    }
}

macro_rules! encoder(($Format:ident, $Part:ty, $($emit:ident $Number:ident),*) => (
    impl<'a> ::Encoder<IoError> for $Format<'a> {
        $(fn $emit(&mut self, value: $Number) -> EncodeResult { self.emit_f64(value as f64) })*
        fn emit_f64(&mut self, value: f64) -> EncodeResult { self.output.write(::std::f64::to_str_digits(value, 6)) }
        fn emit_bool(&mut self, value: bool) -> EncodeResult { self.output.write(value.to_str()) }
        fn emit_char(&mut self, value: char) -> EncodeResult { self.emit_str(value.to_str()) }
        fn emit_str(&mut self, value: &str) -> EncodeResult { self.output.write(quoted(value)) }
        fn emit_nil(&mut self) -> EncodeResult { self.output.write("null") }
        fn emit_option_none(&mut self) -> EncodeResult { self.emit_nil() }
        fn emit_option_some(&mut self, f: $Part) -> EncodeResult { f(self) }
        fn emit_option(&mut self, f: $Part) -> EncodeResult { f(self) }

        fn emit_seq(&mut self, length: uint, f: $Part) -> EncodeResult {
            self.output.open("[").and_then(|_| f(self)).and_then(|_| self.output.close("]", length))
        }

        fn emit_seq_elt(&mut self, index: uint, f: $Part) -> EncodeResult {
            self.output.start_item(index).and_then(|_| f(self))
        }

        fn emit_map(&mut self, length: uint, f: $Part) -> EncodeResult {
            self.output.open("{").and_then(|_| f(self)).and_then(|_| self.output.close("}", length))
        }

        /// A key must be a string, so any other is put in quotes.
        fn emit_map_elt_key(&mut self, index: uint, f: $Part) -> EncodeResult {
            let mut bytes = MemWriter::new();
            try!(f(&mut $Format::new(&mut bytes)));
            let key = StrBuf::from_utf8(bytes.unwrap()).unwrap().into_owned();
            try!(self.output.start_item(index));
            self.output.write(if key.starts_with("\"") { key } else { "\"" + key + "\"" })
        }

        fn emit_map_elt_val(&mut self, _: uint, f: $Part) -> EncodeResult {
            self.output.write(self.output.colon()).and_then(|_| f(self))
        }

        fn emit_struct(&mut self, _: &str, fields: uint, f: $Part) -> EncodeResult { self.emit_map(fields, f) }

        fn emit_struct_field(&mut self, name: &str, index: uint, f: $Part) -> EncodeResult {
            try!(self.emit_seq_elt(index, |encoder| encoder.emit_str(name)));
            self.emit_map_elt_val(index, f)
        }

        fn emit_tuple(&mut self, length: uint, f: $Part) -> EncodeResult { self.emit_seq(length, f) }
        fn emit_tuple_arg(&mut self, index: uint, f: $Part) -> EncodeResult { self.emit_seq_elt(index, f) }
        fn emit_tuple_struct(&mut self, _: &str, length: uint, f: $Part) -> EncodeResult { self.emit_seq(length, f) }
        fn emit_tuple_struct_arg(&mut self, index: uint, f: $Part) -> EncodeResult { self.emit_seq_elt(index, f) }
        fn emit_enum(&mut self, _: &str, f: $Part) -> EncodeResult { f(self) }
        fn emit_enum_variant_arg(&mut self, index: uint, f: $Part) -> EncodeResult { self.emit_seq_elt(index, f) }

        fn emit_enum_variant(&mut self, name: &str, _: uint, fields: uint, f: $Part) -> EncodeResult {
            if fields == 0 { self.emit_str(name) } else { self.variant(name, f) }
        }

        fn emit_enum_struct_variant(&mut self, name: &str, id: uint, fields: uint, f: $Part) -> EncodeResult {
            self.emit_enum_variant(name, id, fields, f)
        }

        fn emit_enum_struct_variant_field(&mut self, _: &str, index: uint, f: $Part) -> EncodeResult {
            self.emit_seq_elt(index, f)
        }
    }
))

macro_rules! encoders(($($Format:ident)*) => ($(
    encoder!(
        $Format, |&mut $Format<'a>| -> EncodeResult,
        emit_uint uint, emit_u8 u8, emit_u16 u16, emit_u32 u32, emit_u64 u64,
        emit_int int, emit_i8 i8, emit_i16 i16, emit_i32 i32, emit_i64 i64, emit_f32 f32
    )
)*))

encoders!(Encoder PrettyEncoder)
