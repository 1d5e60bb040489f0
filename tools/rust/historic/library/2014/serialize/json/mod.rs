//! JSON.

#![lacks(BooleanValue, Builder, Error, Index, JsonEvent, Key, ListEnd, ListStart, NullValue, NumberValue, ObjectEnd)]
#![lacks(ObjectStart, Parser, Stack, StackElement, StringValue)]

use collections::{HashMap, TreeMap};
use std::fmt;
use std::io::MemWriter;
use Encodable;

pub use self::decoding::{DecodeResult, Decoder, DecoderError, ExpectedError, MissingFieldError};
pub use self::decoding::{ParseError, UnknownVariantError};
pub use self::encoding::{EncodeResult, Encoder, PrettyEncoder};
pub use self::errors::*;
pub use self::parsing::{from_reader, from_str};

mod decoding;
mod encoding;
mod errors;
mod parsing;

#[lacks(Ord)]
#[deriving(Clone, Eq)]
pub enum Json { Number(f64), String(~str), Boolean(bool), List(List), Object(~Object), Null }

pub type List = ~[Json];
pub type Object = TreeMap<~str, Json>;

impl Json {
    pub fn to_writer(&self, output: &mut Writer) -> EncodeResult { self.encode(&mut Encoder::new(output)) }
    pub fn to_pretty_writer(&self, output: &mut Writer) -> EncodeResult { self.encode(&mut PrettyEncoder::new(output)) }

    pub fn to_pretty_str(&self) -> ~str {
        let mut output = MemWriter::new();
        self.to_pretty_writer(&mut output).unwrap();
        ::std::str::from_utf8(output.get_ref()).unwrap().to_owned()
    }

    pub fn find<'a>(&'a self, key: &~str) -> Option<&'a Json> { self.as_object().and_then(|members| members.find(key)) }

    pub fn find_path<'a>(&'a self, keys: &[&~str]) -> Option<&'a Json> {
        keys.iter().fold(Some(self), |reached, key| reached.and_then(|value| value.find(*key)))
    }

    /// Looks through nested objects too, depth first.
    pub fn search<'a>(&'a self, key: &~str) -> Option<&'a Json> {
        let nested = |members: &'a Object| members.iter().filter_map(|(_, value)| value.search(key)).next();
        self.find(key).or_else(|| self.as_object().and_then(|members| nested(members)))
    }

    pub fn as_object<'a>(&'a self) -> Option<&'a Object> { match *self { Object(ref map) => Some(&**map), _ => None } }
    pub fn as_list<'a>(&'a self) -> Option<&'a List> { match *self { List(ref items) => Some(items), _ => None } }
    pub fn as_number(&self) -> Option<f64> { match *self { Number(value) => Some(value), _ => None } }
    pub fn as_boolean(&self) -> Option<bool> { match *self { Boolean(value) => Some(value), _ => None } }
    pub fn as_null(&self) -> Option<()> { match *self { Null => Some(()), _ => None } }

    pub fn as_string<'a>(&'a self) -> Option<&'a str> {
        match *self { String(ref text) => Some(text.as_slice()), _ => None }
    }

    pub fn is_object<'a>(&'a self) -> bool { self.as_object().is_some() }
    pub fn is_list<'a>(&'a self) -> bool { self.as_list().is_some() }
    pub fn is_string<'a>(&'a self) -> bool { self.as_string().is_some() }
    pub fn is_number(&self) -> bool { self.as_number().is_some() }
    pub fn is_boolean(&self) -> bool { self.as_boolean().is_some() }
    pub fn is_null(&self) -> bool { self.as_null().is_some() }
}

impl<S: ::Encoder<E>, E> Encodable<S, E> for Json {
    fn encode(&self, encoder: &mut S) -> Result<(), E> {
        match *self {
            Number(value) => encoder.emit_f64(value),
            String(ref text) => encoder.emit_str(*text),
            Boolean(value) => encoder.emit_bool(value),
            List(ref items) => items.encode(encoder),
            Object(ref members) => members.encode(encoder),
            Null => encoder.emit_nil()
        }
    }
}

impl fmt::Show for Json {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { self.to_writer(f.buf) }
}

pub trait ToJson {
    fn to_json(&self) -> Json;
}

macro_rules! conversions(($([$($T:ident)*] $From:ty, |$value:ident| $json:expr;)*) => ($(
    impl<$($T: ToJson),*> ToJson for $From {
        fn to_json(&self) -> Json {
            let $value = self;
            $json
        }
    }
)*))

conversions!(
    [] Json, |json| json.clone();
    [] (), |_nothing| Null;
    [] bool, |truth| Boolean(*truth);
    [] ~str, |text| String((*text).clone());
    [] StrBuf, |text| String(text.as_slice().to_owned());
    [A] Option<A>, |option| option.as_ref().map_or(Null, |value| value.to_json());
    [A B] (A, B), |pair| List(~[pair.ref0().to_json(), pair.ref1().to_json()]);
    [A B C] (A, B, C), |triple| List(~[triple.ref0().to_json(), triple.ref1().to_json(), triple.ref2().to_json()]);
    [A] ~[A], |items| List(items.iter().map(|item| item.to_json()).collect());
    [A] Vec<A>, |items| List(items.iter().map(|item| item.to_json()).collect());
    [A] TreeMap<~str, A>, |map| object_of(map.iter());
    [A] HashMap<~str, A>, |map| object_of(map.iter());
)

fn object_of<'a, A: ToJson, I: Iterator<(&'a ~str, &'a A)>>(members: I) -> Json {
    Object(box members.map(|(key, value)| ((*key).clone(), value.to_json())).collect())
}

macro_rules! numbers(($($T:ident)*) => ($(impl ToJson for $T { fn to_json(&self) -> Json { Number(*self as f64) } })*))

numbers!(int i8 i16 i32 i64 uint u8 u16 u32 u64 f32 f64)
