// `table` finds and moves entries without knowing their type. `map` gives it keys and values, and `set` is a
// map to `()`.

pub mod map;
pub mod set;
mod table;
