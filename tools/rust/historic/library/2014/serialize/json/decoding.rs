//! From `Json` to a program's own types.

use json::{Json, List, Object, ParserError, String};

#[deriving(Clone, Eq, Show)]
pub enum DecoderError {
    ParseError(ParserError),
    ExpectedError(~str, ~str),
    MissingFieldError(~str),
    UnknownVariantError(~str),
}

pub type DecodeResult<T> = Result<T, DecoderError>;

type Part<'a, T> = |&mut Decoder|: 'a -> DecodeResult<T>;
type CountedPart<'a, T> = |&mut Decoder, uint|: 'a -> DecodeResult<T>;

/// A part is read by pointing `current` at it for a while.
pub struct Decoder { current: Json }

fn expected<T>(found: Option<T>, kind: &str, json: &Json) -> DecodeResult<T> {
    match found { Some(value) => Ok(value), None => Err(ExpectedError(kind.to_owned(), json.to_str())) }
}

fn member<'a>(object: &'a Json, name: &str) -> DecodeResult<&'a Json> {
    let members = try!(expected(object.as_object(), "Object", object));
    members.find(&name.to_owned()).map_or(Err(MissingFieldError(name.to_owned())), |value| Ok(value))
}

/// The name of a variant, and the list of its fields.
fn variant_parts<'a>(json: &'a Json) -> DecodeResult<(&'a str, Json)> {
    if !json.is_object() { return expected(json.as_string(), "String or Object", json).map(|name| (name, List(~[]))); }
    let name = try!(member(json, "variant").and_then(|name| expected(name.as_string(), "String", name)));
    let fields = try!(member(json, "fields"));
    expected(fields.as_list(), "List", fields).map(|_| (name, fields.clone()))
}

fn within<T>(part: &Json, read: Part<T>) -> DecodeResult<T> { read(&mut Decoder::new(part.clone())) }

impl Decoder {
    pub fn new(json: Json) -> Decoder { Decoder { current: json } }

    fn view<'a, T>(&'a self, kind: &str, view: |&'a Json| -> Option<T>) -> DecodeResult<T> {
        expected(view(&self.current), kind, &self.current)
    }

    fn entry<'a>(&'a self, index: uint) -> DecodeResult<(&'a ~str, &'a Json)> {
        self.view("Object", |json| json.as_object()).map(|members: &'a Object| members.iter().nth(index).unwrap())
    }
}

macro_rules! decoder(($($read:ident $Number:ident),*) => (
    impl ::Decoder<DecoderError> for Decoder {
        $(fn $read(&mut self) -> DecodeResult<$Number> { self.read_f64().map(|value| value as $Number) })*
        fn read_nil(&mut self) -> DecodeResult<()> { self.view("Null", |json| json.as_null()) }
        fn read_bool(&mut self) -> DecodeResult<bool> { self.view("Boolean", |json| json.as_boolean()) }

        /// The keys of a map are strings, even where they stand for numbers.
        fn read_f64(&mut self) -> DecodeResult<f64> {
            self.view("Number", |json| json.as_number().or(json.as_string().map(|text| from_str(text).unwrap())))
        }

        fn read_str(&mut self) -> DecodeResult<~str> {
            self.view("String", |json| json.as_string()).map(|text| text.to_owned())
        }

        fn read_char(&mut self) -> DecodeResult<char> {
            let text = try!(self.read_str());
            if text.char_len() == 1 { return Ok(text.char_at(0)); }
            Err(ExpectedError("single character string".to_owned(), text))
        }

        fn read_option<T>(&mut self, f: |&mut Decoder, bool| -> DecodeResult<T>) -> DecodeResult<T> {
            let is_some = !self.current.is_null();
            f(self, is_some)
        }

        fn read_seq<T>(&mut self, f: CountedPart<T>) -> DecodeResult<T> {
            let length = try!(self.view("List", |json| json.as_list())).len();
            f(self, length)
        }

        fn read_seq_elt<T>(&mut self, index: uint, f: Part<T>) -> DecodeResult<T> {
            within(&try!(self.view("List", |json| json.as_list()))[index], f)
        }

        fn read_map<T>(&mut self, f: CountedPart<T>) -> DecodeResult<T> {
            let length = try!(self.view("Object", |json| json.as_object())).len();
            f(self, length)
        }

        fn read_map_elt_key<T>(&mut self, index: uint, f: Part<T>) -> DecodeResult<T> {
            within(&String((*try!(self.entry(index)).val0()).clone()), f)
        }

        fn read_map_elt_val<T>(&mut self, index: uint, f: Part<T>) -> DecodeResult<T> {
            within(try!(self.entry(index)).val1(), f)
        }

        fn read_struct<T>(&mut self, _: &str, _: uint, f: Part<T>) -> DecodeResult<T> { f(self) }

        fn read_struct_field<T>(&mut self, name: &str, _: uint, f: Part<T>) -> DecodeResult<T> {
            within(try!(member(&self.current, name)), f)
        }

        fn read_tuple<T>(&mut self, f: CountedPart<T>) -> DecodeResult<T> { self.read_seq(f) }
        fn read_tuple_arg<T>(&mut self, index: uint, f: Part<T>) -> DecodeResult<T> { self.read_seq_elt(index, f) }
        fn read_tuple_struct<T>(&mut self, _: &str, f: CountedPart<T>) -> DecodeResult<T> { self.read_seq(f) }
        fn read_tuple_struct_arg<T>(&mut self, at: uint, f: Part<T>) -> DecodeResult<T> { self.read_seq_elt(at, f) }
        fn read_enum<T>(&mut self, _: &str, f: Part<T>) -> DecodeResult<T> { f(self) }
        fn read_enum_variant_arg<T>(&mut self, at: uint, f: Part<T>) -> DecodeResult<T> { self.read_seq_elt(at, f) }

        fn read_enum_variant<T>(&mut self, names: &[&str], f: CountedPart<T>) -> DecodeResult<T> {
            let (name, fields) = try!(variant_parts(&self.current));
            match names.position_elem(&name) {
                Some(index) => f(&mut Decoder::new(fields), index),
                None => Err(UnknownVariantError(name.to_owned()))
            }
        }

        fn read_enum_struct_variant<T>(&mut self, names: &[&str], f: CountedPart<T>) -> DecodeResult<T> {
            self.read_enum_variant(names, f)
        }

        fn read_enum_struct_variant_field<T>(&mut self, _: &str, index: uint, f: Part<T>) -> DecodeResult<T> {
            self.read_seq_elt(index, f)
        }
    }
))

decoder!(
    read_uint uint, read_u8 u8, read_u16 u16, read_u32 u32, read_u64 u64,
    read_int int, read_i8 i8, read_i16 i16, read_i32 i32, read_i64 i64, read_f32 f32
)
