//! The layouts of built-in types. Only that of a slice means anything here: transmuting to another is unsupported.

pub struct Box<T> {
    pub ref_count: uint,
    pub drop_glue: fn(*mut u8),
    pub prev: *mut Box<T>,
    pub next: *mut Box<T>,
    pub data: T,
}

pub struct Vec<T> { pub fill: uint, pub alloc: uint, pub data: T }

pub type String = Vec<u8>;

pub struct Slice<T> { pub data: *T, pub len: uint }

pub struct Closure { pub code: *(), pub env: *() }

pub struct Procedure { pub code: *(), pub env: *() }

pub struct TraitObject { pub vtable: *(), pub data: *() }

pub trait Repr<T> {
    fn repr(&self) -> T { unsafe { ::cast::transmute_copy(self) } }
}

impl<'a, T> Repr<Slice<T>> for &'a [T] {
    fn repr(&self) -> Slice<T> { Slice { data: self.as_ptr(), len: self.len() } }
}

impl<'a> Repr<Slice<u8>> for &'a str {
    fn repr(&self) -> Slice<u8> { Slice { data: self.as_ptr(), len: self.len() } }
}

impl<T> Repr<*Box<T>> for @T {}

impl<T> Repr<*Vec<T>> for ~[T] {}

impl Repr<*String> for ~str {}
