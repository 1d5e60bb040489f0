#[private] type T = i64;

const min_value: T = -0x7fffffffffffffff_i64 - 1i64;
const max_value: T = 0x7fffffffffffffff_i64;

#[private] #[path = "signed.rs"] mod july;
export july::*;
