//! Hashing. A value hashes by writing bytes to a state.

pub use self::sip::hash;

pub mod sip;

pub trait Hash<S = sip::SipState> {
    fn hash(&self, state: &mut S);
}

pub trait Hasher<S> {
    fn hash<T: Hash<S>>(&self, value: &T) -> u64;
}

macro_rules! scalars(($($T:ident $Written:ident $write:ident),*) => ($(
    impl<S: Writer> Hash<S> for $T { fn hash(&self, state: &mut S) { let _ = state.$write(*self as $Written); } }
)*))

scalars!(
    int int write_le_int, i8 i8 write_i8, i16 i16 write_le_i16, i32 i32 write_le_i32, i64 i64 write_le_i64,
    uint uint write_le_uint, u8 u8 write_u8, u16 u16 write_le_u16, u32 u32 write_le_u32, u64 u64 write_le_u64,
    bool u8 write_u8, char u32 write_le_u32
)

impl<S: Writer> Hash<S> for () {
    fn hash(&self, _: &mut S) {}
}

impl<S: Writer, T: Hash<S>> Hash<S> for Option<T> {
    fn hash(&self, state: &mut S) {
        self.is_none().hash(state);
        for value in self.iter() { (*value).hash(state); }
    }
}
