mod random;

pub use self::random::{DefaultHasher, RandomState};
pub use core::hash::{BuildHasher, BuildHasherDefault, Hash, Hasher, SipHasher};
