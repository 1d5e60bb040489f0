#[private] type T = u16;

const min_value: T = 0u16;
const max_value: T = 0xffff_u16;

#[private] #[path = "unsigned.rs"] mod july;
export july::*;
