iface to_str {
    fn to_str() -> str;
}

impl of to_str for int { fn to_str() -> str { int::str(self) } }
impl of to_str for i8 { fn to_str() -> str { i8::str(self) } }
impl of to_str for i16 { fn to_str() -> str { i16::str(self) } }
impl of to_str for i32 { fn to_str() -> str { i32::str(self) } }
impl of to_str for i64 { fn to_str() -> str { i64::str(self) } }
impl of to_str for uint { fn to_str() -> str { uint::str(self) } }
impl of to_str for u8 { fn to_str() -> str { u8::str(self) } }
impl of to_str for u16 { fn to_str() -> str { u16::str(self) } }
impl of to_str for u32 { fn to_str() -> str { u32::str(self) } }
impl of to_str for u64 { fn to_str() -> str { u64::str(self) } }
impl of to_str for float { fn to_str() -> str { float::to_str(self, 4u) } }
impl of to_str for bool { fn to_str() -> str { bool::to_str(self) } }
impl of to_str for () { fn to_str() -> str { "()" } }
impl of to_str for str { fn to_str() -> str { self } }
impl <T: to_str> of to_str for @T { fn to_str() -> str { "@" + (*self).to_str() } }
impl <T: to_str> of to_str for ~T { fn to_str() -> str { "~" + (*self).to_str() } }

#[private]
fn listed(open: str, parts: ~[str], close: str) -> str { open + str::connect(parts, ", ") + close }

impl <A: to_str copy, B: to_str copy> of to_str for (A, B) {
    fn to_str() -> str { alt self { (a, b) { listed("(", ~[a.to_str(), b.to_str()], ")") } } }
}

impl <A: to_str copy, B: to_str copy, C: to_str copy> of to_str for (A, B, C) {
    fn to_str() -> str { alt self { (a, b, c) { listed("(", ~[a.to_str(), b.to_str(), c.to_str()], ")") } } }
}

impl <T: to_str> of to_str for ~[T] {
    fn to_str() -> str { listed("[", vec::map(self, |element| element.to_str()), "]") }
}
