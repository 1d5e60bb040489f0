// A tree of two levels: a vector of short sorted vectors, the leaves. Splitting a leaf moves the whole upper level, but
// that is rare enough to stay cheap up to millions of entries, and it needs little code.

pub mod map;
pub mod set;
mod tree;
