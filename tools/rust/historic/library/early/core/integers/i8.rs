#[private] type T = i8;

const min_value: T = -0x7f_i8 - 1i8;
const max_value: T = 0x7f_i8;

#[private] #[path = "signed.rs"] mod july;
export july::*;
