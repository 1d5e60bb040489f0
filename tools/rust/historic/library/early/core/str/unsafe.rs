unsafe fn from_buf(start: *u8) -> str { up_to_zero(start) }
unsafe fn from_buf_len(start: *u8, count: uint) -> str { str::from_bytes(vec::unsafe::from_buf(start, count)) }
unsafe fn from_c_str(start: *libc::c_char) -> str { from_buf(start as *u8) }
unsafe fn from_c_str_len(start: *libc::c_char, count: uint) -> str { from_buf_len(start as *u8, count) }
unsafe fn from_bytes(+bytes: ~[const u8]) -> str { of_bytes(bytes) }
unsafe fn slice_bytes(s: str/&, start: uint, end: uint) -> str { part(s, start, end) }
unsafe fn push_byte(&s: str, byte: u8) { intrinsics::str_push_byte(&mut s, byte); }
unsafe fn pop_byte(&s: str) -> u8 { take_byte(s, len(s) - 1u) }
unsafe fn shift_byte(&s: str) -> u8 { take_byte(s, 0u) }

unsafe fn set_len(&s: str, count: uint) {
    if count > len(s) { unsupported("lengthening a string with `set_len`"); }
    s = part(s, 0u, count);
}
