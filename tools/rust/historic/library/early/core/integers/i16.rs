#[private] type T = i16;

const min_value: T = -0x7fff_i16 - 1i16;
const max_value: T = 0x7fff_i16;

#[private] #[path = "signed.rs"] mod july;
export july::*;
