#[private] type T = f32;
#[cfg(until = "2012-01")] type t = f32;

#[private] mod basic;
#[private] mod extended;
export basic::*;
export extended::*;
