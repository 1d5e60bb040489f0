//! How a value describes itself to a format, and how it is built from one.

type Done<E> = Result<(), E>;

pub trait Encoder<E> {
    fn emit_nil(&mut self) -> Done<E>;
    fn emit_option_none(&mut self) -> Done<E>;
    fn emit_str(&mut self, value: &str) -> Done<E>;
    fn emit_uint(&mut self, value: uint) -> Done<E>;
    fn emit_u64(&mut self, value: u64) -> Done<E>;
    fn emit_u32(&mut self, value: u32) -> Done<E>;
    fn emit_u16(&mut self, value: u16) -> Done<E>;
    fn emit_u8(&mut self, value: u8) -> Done<E>;
    fn emit_int(&mut self, value: int) -> Done<E>;
    fn emit_i64(&mut self, value: i64) -> Done<E>;
    fn emit_i32(&mut self, value: i32) -> Done<E>;
    fn emit_i16(&mut self, value: i16) -> Done<E>;
    fn emit_i8(&mut self, value: i8) -> Done<E>;
    fn emit_bool(&mut self, value: bool) -> Done<E>;
    fn emit_f64(&mut self, value: f64) -> Done<E>;
    fn emit_f32(&mut self, value: f32) -> Done<E>;
    fn emit_char(&mut self, value: char) -> Done<E>;

    fn emit_enum(&mut self, name: &str, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_enum_variant(&mut self, name: &str, id: uint, fields: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_enum_variant_arg(&mut self, index: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_enum_struct_variant(&mut self, name: &str, id: uint, fields: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_enum_struct_variant_field(&mut self, name: &str, index: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_struct(&mut self, name: &str, fields: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_struct_field(&mut self, name: &str, index: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_tuple(&mut self, length: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_tuple_arg(&mut self, index: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_tuple_struct(&mut self, name: &str, length: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_tuple_struct_arg(&mut self, index: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_option(&mut self, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_option_some(&mut self, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_seq(&mut self, length: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_seq_elt(&mut self, index: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_map(&mut self, length: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_map_elt_key(&mut self, index: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
    fn emit_map_elt_val(&mut self, index: uint, f: |&mut Self| -> Done<E>) -> Done<E>;
}

pub trait Decoder<E> {
    fn read_nil(&mut self) -> Done<E>;
    fn read_str(&mut self) -> Result<~str, E>;
    fn read_uint(&mut self) -> Result<uint, E>;
    fn read_u64(&mut self) -> Result<u64, E>;
    fn read_u32(&mut self) -> Result<u32, E>;
    fn read_u16(&mut self) -> Result<u16, E>;
    fn read_u8(&mut self) -> Result<u8, E>;
    fn read_int(&mut self) -> Result<int, E>;
    fn read_i64(&mut self) -> Result<i64, E>;
    fn read_i32(&mut self) -> Result<i32, E>;
    fn read_i16(&mut self) -> Result<i16, E>;
    fn read_i8(&mut self) -> Result<i8, E>;
    fn read_bool(&mut self) -> Result<bool, E>;
    fn read_f64(&mut self) -> Result<f64, E>;
    fn read_f32(&mut self) -> Result<f32, E>;
    fn read_char(&mut self) -> Result<char, E>;

    fn read_enum<T>(&mut self, name: &str, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
    fn read_enum_variant<T>(&mut self, names: &[&str], f: |&mut Self, uint| -> Result<T, E>) -> Result<T, E>;
    fn read_enum_variant_arg<T>(&mut self, index: uint, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
    fn read_enum_struct_variant<T>(&mut self, names: &[&str], f: |&mut Self, uint| -> Result<T, E>) -> Result<T, E>;
    fn read_enum_struct_variant_field<T>(&mut self, name: &str, index: uint, f: |&mut Self| -> Result<T, E>)
        -> Result<T, E>;
    fn read_struct<T>(&mut self, name: &str, fields: uint, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
    fn read_struct_field<T>(&mut self, name: &str, index: uint, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
    fn read_tuple<T>(&mut self, f: |&mut Self, uint| -> Result<T, E>) -> Result<T, E>;
    fn read_tuple_arg<T>(&mut self, index: uint, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
    fn read_tuple_struct<T>(&mut self, name: &str, f: |&mut Self, uint| -> Result<T, E>) -> Result<T, E>;
    fn read_tuple_struct_arg<T>(&mut self, index: uint, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
    fn read_option<T>(&mut self, f: |&mut Self, bool| -> Result<T, E>) -> Result<T, E>;
    fn read_seq<T>(&mut self, f: |&mut Self, uint| -> Result<T, E>) -> Result<T, E>;
    fn read_seq_elt<T>(&mut self, index: uint, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
    fn read_map<T>(&mut self, f: |&mut Self, uint| -> Result<T, E>) -> Result<T, E>;
    fn read_map_elt_key<T>(&mut self, index: uint, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
    fn read_map_elt_val<T>(&mut self, index: uint, f: |&mut Self| -> Result<T, E>) -> Result<T, E>;
}

pub trait Encodable<S: Encoder<E>, E> {
    fn encode(&self, encoder: &mut S) -> Done<E>;
}

pub trait Decodable<D: Decoder<E>, E> {
    fn decode(decoder: &mut D) -> Result<Self, E>;
}

pub trait EncoderHelpers<E> {
    fn emit_from_vec<T>(&mut self, items: &[T], emit: |&mut Self, &T| -> Done<E>) -> Done<E>;
}

impl<E, S: Encoder<E>> EncoderHelpers<E> for S {
    fn emit_from_vec<T>(&mut self, items: &[T], emit: |&mut S, &T| -> Done<E>) -> Done<E> {
        self.emit_seq(items.len(), |encoder| {
            let outcomes = range(0, items.len()).map(|at| encoder.emit_seq_elt(at, |inner| emit(inner, &items[at])));
            ::std::result::fold_(outcomes)
        })
    }
}

pub trait DecoderHelpers<E> {
    fn read_to_vec<T>(&mut self, read: |&mut Self| -> Result<T, E>) -> Result<~[T], E>;
}

impl<E, D: Decoder<E>> DecoderHelpers<E> for D {
    fn read_to_vec<T>(&mut self, read: |&mut D| -> Result<T, E>) -> Result<~[T], E> {
        self.read_seq(|decoder, length| {
            ::std::result::collect(range(0, length).map(|index| decoder.read_seq_elt(index, |decoder| read(decoder))))
        })
    }
}
