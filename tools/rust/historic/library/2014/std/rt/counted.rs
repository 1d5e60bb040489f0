//! Reference counting, for `Rc`, `Arc` and channels. The count only decides when the value's destructors run: the
//! host frees the memory.

use base::intrinsics::{drop_in_place, transmute};

struct Allocation<T> {
    owners: uint,
    value: T,
}

pub struct Counted<T> { allocation: *mut Allocation<T> }

impl<T> Counted<T> {
    pub fn new(value: T) -> Counted<T> { Counted { allocation: transmute(box Allocation { owners: 1, value: value }) } }
    pub fn get<'a>(&'a self) -> &'a T { unsafe { &(*self.allocation).value } }
    pub fn get_mut<'a>(&'a self) -> &'a mut T { unsafe { &mut (*self.allocation).value } }
    pub fn is_unique(&self) -> bool { unsafe { (*self.allocation).owners == 1 } }
    pub fn observe(&self) -> Uncounted<T> { Uncounted { allocation: self.allocation } }

    pub fn share(&self) -> Counted<T> {
        unsafe { (*self.allocation).owners += 1; }
        Counted { allocation: self.allocation }
    }
}

impl<T> Drop for Counted<T> {
    fn drop(&mut self) {
        unsafe {
            (*self.allocation).owners -= 1;
            if (*self.allocation).owners == 0 { drop_in_place(&mut (*self.allocation).value as *mut T); }
        }
    }
}

/// Does not keep the value alive.
pub struct Uncounted<T> { allocation: *mut Allocation<T> }

impl<T> Uncounted<T> {
    pub fn share(&self) -> Uncounted<T> { Uncounted { allocation: self.allocation } }

    pub fn upgrade(&self) -> Option<Counted<T>> {
        unsafe {
            if (*self.allocation).owners == 0 { return None; }
            (*self.allocation).owners += 1;
        }
        Some(Counted { allocation: self.allocation })
    }
}

/// There is nothing to do, but the real weak pointers had destructors, and so could not be copied.
impl<T> Drop for Uncounted<T> {
    fn drop(&mut self) {}
}
