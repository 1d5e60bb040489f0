//! Managed boxes as a library type.

use base::intrinsics::same_place;
use kinds::marker::NoSend;
use repr::shown::{field, fields};

/// `box(GC) value` makes a `Gc`.
#[lang = "managed_heap"]
pub static GC: () = ();

#[lang = "gc"]
#[experimental]
#[real_fields]
pub struct Gc<T> {
    ptr: @T,
    marker: NoSend,
}

impl<T: 'static> Gc<T> {
    pub fn new(value: T) -> Gc<T> { Gc { ptr: @value, marker: NoSend } }
    pub fn borrow<'a>(&'a self) -> &'a T { &*self.ptr }
    pub fn ptr_eq(&self, other: &Gc<T>) -> bool { same_place(self.borrow(), other.borrow()) }
}

impl<T> Clone for Gc<T> {
    fn clone(&self) -> Gc<T> { Gc { ptr: self.ptr, marker: NoSend } }
}

impl<T> Gc<T> {
    fn shown_fields(&self) -> ~str { fields([field("ptr", &self.ptr), field("marker", &self.marker)]) }
}
