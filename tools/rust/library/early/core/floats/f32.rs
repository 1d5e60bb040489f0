#[private] type T = f32;
#[cfg(until = "2012-01")] type t = f32;

const epsilon: f32 = 1.1920929e-7_f32;

#[private] mod basic;
#[private] mod extended;
export basic::*;
export extended::*;
