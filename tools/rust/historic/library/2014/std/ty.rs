//! The one way to change a value behind a shared reference.

use kinds::marker::InvariantType;
use rt::writable;

#[lang = "unsafe"]
pub struct Unsafe<T> {
    pub value: T,
    pub marker1: InvariantType<T>,
}

impl<T> Unsafe<T> {
    pub fn new(value: T) -> Unsafe<T> { Unsafe { value: value, marker1: InvariantType } }
    pub unsafe fn get(&self) -> *mut T { &mut writable(self).value as *mut T }
    pub unsafe fn unwrap(self) -> T { self.value }
}
