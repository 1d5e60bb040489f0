//! The traits behind operators and destructors.

#[lang = "drop"]
pub trait Drop { fn drop(&mut self); }

#[lang = "add"]
pub trait Add<Right, Output> { fn add(&self, right: &Right) -> Output; }

#[lang = "sub"]
pub trait Sub<Right, Output> { fn sub(&self, right: &Right) -> Output; }

#[lang = "mul"]
pub trait Mul<Right, Output> { fn mul(&self, right: &Right) -> Output; }

#[lang = "div"]
pub trait Div<Right, Output> { fn div(&self, right: &Right) -> Output; }

#[lang = "rem"]
pub trait Rem<Right, Output> { fn rem(&self, right: &Right) -> Output; }

#[lang = "neg"]
pub trait Neg<Output> { fn neg(&self) -> Output; }

#[lang = "not"]
pub trait Not<Output> { fn not(&self) -> Output; }

#[lang = "bitand"]
pub trait BitAnd<Right, Output> { fn bitand(&self, right: &Right) -> Output; }

#[lang = "bitor"]
pub trait BitOr<Right, Output> { fn bitor(&self, right: &Right) -> Output; }

#[lang = "bitxor"]
pub trait BitXor<Right, Output> { fn bitxor(&self, right: &Right) -> Output; }

#[lang = "shl"]
pub trait Shl<Right, Output> { fn shl(&self, right: &Right) -> Output; }

#[lang = "shr"]
pub trait Shr<Right, Output> { fn shr(&self, right: &Right) -> Output; }

#[lang = "index"]
pub trait Index<Key, Output> { fn index(&self, key: &Key) -> Output; }

#[lang = "deref"]
pub trait Deref<Target> { fn deref<'a>(&'a self) -> &'a Target; }

#[lang = "deref_mut"]
pub trait DerefMut<Target>: Deref<Target> { fn deref_mut<'a>(&'a mut self) -> &'a mut Target; }
