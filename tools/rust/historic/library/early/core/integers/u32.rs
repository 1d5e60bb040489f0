#[private] type T = u32;

const min_value: T = 0u32;
const max_value: T = 0xffffffff_u32;

#[private] #[cfg(since = "2012-07")] #[path = "unsigned.rs"] mod july;
#[cfg(since = "2012-07")] export july::*;

#[private] #[cfg(since = "2012-01", until = "2012-01")] #[path = "older.rs"] mod older;
#[cfg(since = "2012-01", until = "2012-01")] export older::*;
