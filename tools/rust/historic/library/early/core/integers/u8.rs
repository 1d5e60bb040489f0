#[private] type T = u8;

const min_value: T = 0u8;
const max_value: T = 0xff_u8;

#[private] #[cfg(since = "2012-07")] #[path = "unsigned.rs"] mod july;
#[cfg(since = "2012-07")] export july::*;

#[private] #[cfg(until = "2012-01")] #[path = "older.rs"] mod older;
#[cfg(until = "2012-01")] export older::*;

#[cfg(since = "2012-07")] pure fn is_ascii(byte: u8) -> bool { byte < 128u8 }
