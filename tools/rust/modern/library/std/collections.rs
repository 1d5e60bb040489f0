mod hash;

pub mod hash_map {
    pub use super::hash::map::*;
    pub use crate::hash::{DefaultHasher, RandomState};
}

pub mod hash_set {
    pub use super::hash::set::*;
}

pub use self::hash_map::HashMap;
pub use self::hash_set::HashSet;
pub use alloc::collections::*;
pub use core::ops::Bound;
