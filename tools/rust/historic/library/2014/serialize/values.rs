//! Encoding the built-in types.

use std::rc::Rc;
use {Decodable, Decoder, Encodable, Encoder};

macro_rules! scalars(($($T:ident $emit:ident $read:ident),*) => ($(
    impl<E, S: Encoder<E>> Encodable<S, E> for $T {
        fn encode(&self, encoder: &mut S) -> Result<(), E> { encoder.$emit(*self) }
    }

    impl<E, D: Decoder<E>> Decodable<D, E> for $T {
        fn decode(decoder: &mut D) -> Result<$T, E> { decoder.$read() }
    }
)*))

scalars!(
    uint emit_uint read_uint, u64 emit_u64 read_u64, u32 emit_u32 read_u32, u16 emit_u16 read_u16, u8 emit_u8 read_u8,
    int emit_int read_int, i64 emit_i64 read_i64, i32 emit_i32 read_i32, i16 emit_i16 read_i16, i8 emit_i8 read_i8,
    bool emit_bool read_bool, f64 emit_f64 read_f64, f32 emit_f32 read_f32, char emit_char read_char
)

impl<E, S: Encoder<E>> Encodable<S, E> for () {
    fn encode(&self, encoder: &mut S) -> Result<(), E> { encoder.emit_nil() }
}

impl<E, D: Decoder<E>> Decodable<D, E> for () {
    fn decode(decoder: &mut D) -> Result<(), E> { decoder.read_nil() }
}

macro_rules! strings(($($Text:ty),*) => ($(
    impl<'a, E, S: Encoder<E>> Encodable<S, E> for $Text {
        fn encode(&self, encoder: &mut S) -> Result<(), E> { encoder.emit_str(self.as_slice()) }
    }
)*))

strings!(&'a str, ~str, StrBuf)

impl<E, D: Decoder<E>> Decodable<D, E> for ~str {
    fn decode(decoder: &mut D) -> Result<~str, E> { decoder.read_str() }
}

impl<E, D: Decoder<E>> Decodable<D, E> for StrBuf {
    fn decode(decoder: &mut D) -> Result<StrBuf, E> { decoder.read_str().map(|text| text.into_strbuf()) }
}

impl<E, S: Encoder<E>> Encodable<S, E> for Path {
    fn encode(&self, encoder: &mut S) -> Result<(), E> { self.as_vec().encode(encoder) }
}

impl<E, D: Decoder<E>> Decodable<D, E> for Path {
    fn decode(decoder: &mut D) -> Result<Path, E> { decoded::<E, D, ~[u8]>(decoder).map(|bytes| Path::new(bytes)) }
}

fn decoded<E, D: Decoder<E>, T: Decodable<D, E>>(decoder: &mut D) -> Result<T, E> { Decodable::decode(decoder) }

macro_rules! pointers(($($Pointer:ty),*) => ($(
    impl<'a, E, S: Encoder<E>, T: Encodable<S, E>> Encodable<S, E> for $Pointer {
        fn encode(&self, encoder: &mut S) -> Result<(), E> { (**self).encode(encoder) }
    }
)*))

pointers!(&'a T, ~T, @T, Rc<T>)

impl<E, D: Decoder<E>, T: Decodable<D, E>> Decodable<D, E> for ~T {
    fn decode(decoder: &mut D) -> Result<~T, E> { decoded::<E, D, T>(decoder).map(|value| box value) }
}

impl<E, D: Decoder<E>, T: Decodable<D, E> + 'static> Decodable<D, E> for @T {
    fn decode(decoder: &mut D) -> Result<@T, E> { decoded::<E, D, T>(decoder).map(|value| @value) }
}

impl<E, D: Decoder<E>, T: Decodable<D, E>> Decodable<D, E> for Rc<T> {
    fn decode(decoder: &mut D) -> Result<Rc<T>, E> { decoded::<E, D, T>(decoder).map(|value| Rc::new(value)) }
}

impl<E, S: Encoder<E>, T: Encodable<S, E>> Encodable<S, E> for Option<T> {
    fn encode(&self, encoder: &mut S) -> Result<(), E> {
        encoder.emit_option(|encoder| match *self {
            Some(ref value) => encoder.emit_option_some(|encoder| (*value).encode(encoder)),
            None => encoder.emit_option_none()
        })
    }
}

impl<E, D: Decoder<E>, T: Decodable<D, E>> Decodable<D, E> for Option<T> {
    fn decode(decoder: &mut D) -> Result<Option<T>, E> {
        decoder.read_option(|decoder, is_some| {
            if is_some { decoded::<E, D, T>(decoder).map(|value| Some(value)) } else { Ok(None) }
        })
    }
}

fn next(counter: &mut uint) -> uint { ::std::mem::replace(counter, *counter + 1) }

macro_rules! tuples(
    () => ();
    ($First:ident $first:ident $($T:ident $name:ident)*) => (
        tuple!($First $first $($T $name)*)
        tuples!($($T $name)*)
    );
)

macro_rules! tuple(($($T:ident $name:ident)*) => (
    impl<E, S: Encoder<E>, $($T: Encodable<S, E>),*> Encodable<S, E> for ($($T,)*) {
        fn encode(&self, encoder: &mut S) -> Result<(), E> {
            let ($(ref $name,)*) = *self;
            let mut written = 0u;
            encoder.emit_tuple([$(stringify!($name)),*].len(), |encoder| {
                $(try!(encoder.emit_seq_elt(next(&mut written), |encoder| (*$name).encode(encoder)));)*
                Ok(())
            })
        }
    }

    impl<E, D: Decoder<E>, $($T: Decodable<D, E>),*> Decodable<D, E> for ($($T,)*) {
        fn decode(decoder: &mut D) -> Result<($($T,)*), E> {
            let mut read = 0u;
            decoder.read_tuple(|decoder, length| {
                $(let $name = try!(decoder.read_tuple_arg(next(&mut read), |inner| decoded::<E, D, $T>(inner)));)*
                assert!(length == read, "expected tuple of length `{}`, found tuple of length `{}`", read, length);
                Ok(($($name,)*))
            })
        }
    }
))

tuples!(T1 v1 T2 v2 T3 v3 T4 v4 T5 v5 T6 v6 T7 v7 T8 v8 T9 v9 T10 v10 T11 v11 T12 v12)
