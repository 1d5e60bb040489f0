// Memory has no provenance here, and every access may be unaligned, so many of these functions are the same.

use crate::hash::{Hash, Hasher};
use crate::intrinsics::{self, pointer_from_parts};
use crate::marker::FnPtr;
use crate::mem::MaybeUninit;

mod non_null;
mod raw;

pub use self::non_null::{NonNull, Unique};
pub use self::{copy as copy_nonoverlapping, read as read_unaligned, write as write_unaligned};

#[rustc_macro_in_module]
macro_rules! addr_of {
    ($place:expr) => {
        &raw const $place
    };
}

#[rustc_macro_in_module]
macro_rules! addr_of_mut {
    ($place:expr) => {
        &raw mut $place
    };
}

// The compiler replaces this body with the drop glue of `T`.
#[lang = "drop_in_place"]
pub unsafe fn drop_in_place<T: ?Sized>(to_drop: *mut T) {
    unsafe { drop_in_place(to_drop) }
}

#[rustc_promotable]
pub const fn null<T>() -> *const T {
    0 as *const T
}

#[rustc_promotable]
pub const fn null_mut<T>() -> *mut T {
    0 as *mut T
}

pub const fn dangling<T>() -> *const T {
    align_of::<T>() as *const T
}

pub const fn dangling_mut<T>() -> *mut T {
    align_of::<T>() as *mut T
}

pub const fn without_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

pub const fn without_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

pub const fn with_exposed_provenance<T>(addr: usize) -> *const T {
    addr as *const T
}

pub const fn with_exposed_provenance_mut<T>(addr: usize) -> *mut T {
    addr as *mut T
}

pub const fn from_ref<T: ?Sized>(r: &T) -> *const T {
    r
}

pub const fn from_mut<T: ?Sized>(r: &mut T) -> *mut T {
    r
}

pub const fn slice_from_raw_parts<T>(data: *const T, len: usize) -> *const [T] {
    pointer_from_parts::<[T]>(data as *const (), len)
}

pub const fn slice_from_raw_parts_mut<T>(data: *mut T, len: usize) -> *mut [T] {
    pointer_from_parts(data as *const (), len)
}

pub const unsafe fn read<T>(src: *const T) -> T {
    unsafe { intrinsics::read(src) }
}

pub unsafe fn read_volatile<T>(src: *const T) -> T {
    unsafe { intrinsics::read(src) }
}

pub const unsafe fn write<T>(dst: *mut T, src: T) {
    unsafe { intrinsics::write(dst, src) }
}

pub unsafe fn write_volatile<T>(dst: *mut T, src: T) {
    unsafe { intrinsics::write(dst, src) }
}

pub const unsafe fn write_bytes<T>(dst: *mut T, val: u8, count: usize) {
    unsafe { intrinsics::write_bytes(dst, val, count) }
}

pub const unsafe fn copy<T>(src: *const T, dst: *mut T, count: usize) {
    unsafe { intrinsics::copy(src, dst, count) }
}

pub const unsafe fn replace<T>(dst: *mut T, src: T) -> T {
    unsafe { crate::mem::replace(&mut *dst, src) }
}

pub const unsafe fn swap<T>(x: *mut T, y: *mut T) {
    unsafe {
        let first = intrinsics::read::<T>(x);
        let second = intrinsics::read::<T>(y);
        intrinsics::write(x, second);
        intrinsics::write(y, first);
    }
}

pub const unsafe fn swap_nonoverlapping<T>(x: *mut T, y: *mut T, count: usize) {
    // Bytes are exchanged whatever they mean, so padding is too. Whole words keep the pointers in a constant whole.
    let size = intrinsics::size_of::<T>() * count;
    let (x, y) = (x as *mut u8, y as *mut u8);
    let mut done = 0;
    while size - done >= 8 {
        unsafe { swap(x.add(done) as *mut MaybeUninit<u64>, y.add(done) as *mut MaybeUninit<u64>) };
        done += 8;
    }
    while done < size {
        unsafe { swap(x.add(done) as *mut MaybeUninit<u8>, y.add(done) as *mut MaybeUninit<u8>) };
        done += 1;
    }
}

pub fn eq<T: ?Sized>(a: *const T, b: *const T) -> bool {
    a == b
}

pub fn addr_eq<T: ?Sized, U: ?Sized>(p: *const T, q: *const U) -> bool {
    p.addr() == q.addr()
}

pub fn fn_addr_eq<T: FnPtr, U: FnPtr>(f: T, g: U) -> bool {
    function_address(f) == function_address(g)
}

pub fn hash<T: ?Sized, S: Hasher>(hashee: *const T, into: &mut S) {
    hashee.hash(into)
}

pub(crate) fn function_address<F: FnPtr>(function: F) -> usize {
    unsafe { intrinsics::transmute_unchecked(function) }
}

impl<F: FnPtr> PartialEq for F {
    fn eq(&self, other: &F) -> bool {
        fn_addr_eq(*self, *other)
    }
}

impl<F: FnPtr> Eq for F {}

impl<F: FnPtr> PartialOrd for F {
    fn partial_cmp(&self, other: &F) -> Option<crate::cmp::Ordering> {
        Some(Ord::cmp(self, other))
    }
}

impl<F: FnPtr> Ord for F {
    fn cmp(&self, other: &F) -> crate::cmp::Ordering {
        function_address(*self).cmp(&function_address(*other))
    }
}
