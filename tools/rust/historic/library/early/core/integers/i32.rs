#[private] type T = i32;

const min_value: T = -0x7fffffff_i32 - 1i32;
const max_value: T = 0x7fffffff_i32;

#[private] #[path = "signed.rs"] mod july;
export july::*;
