//! Raw pointers.

use base::intrinsics;
use hash::Hash;

pub fn null<T>() -> *T { mut_null::<T>() as *T }
pub fn mut_null<T>() -> *mut T { intrinsics::null() }

pub unsafe fn read<T>(source: *T) -> T { intrinsics::read(source) }
pub unsafe fn read_and_zero<T>(source: *mut T) -> T { replace(source, intrinsics::zeroed()) }
pub unsafe fn replace<T>(place: *mut T, value: T) -> T { intrinsics::replace(&mut *place, value) }
pub unsafe fn swap<T>(left: *mut T, right: *mut T) { intrinsics::swap(&mut *left, &mut *right) }

pub unsafe fn position<T>(start: *T, is_wanted: |&T| -> bool) -> uint {
    let mut index = 0;
    while !is_wanted(&*start.offset(index)) { index += 1; }
    index as uint
}

pub unsafe fn buf_len<T>(pointers: **T) -> uint { position(pointers, |pointer| pointer.is_null()) }

pub unsafe fn array_each<T>(pointers: **T, visit: |*T|) {
    array_each_with_len(pointers, if pointers.is_null() { 0 } else { buf_len(pointers) }, visit)
}

pub unsafe fn array_each_with_len<T>(pointers: **T, length: uint, visit: |*T|) {
    if pointers.is_null() { fail!("ptr::array_each_with_len failure: arr input is null pointer") }
    for index in range(0, length as int) { visit(*pointers.offset(index)) }
}

/// Reads all before it writes any, since the two runs may overlap.
pub unsafe fn copy_memory<T>(destination: *mut T, source: *T, count: uint) {
    let values = Vec::from_fn(count, |index| read(source.offset(index as int)));
    for (index, value) in values.move_iter().enumerate() { intrinsics::write(destination.offset(index as int), value); }
}

pub unsafe fn copy_nonoverlapping_memory<T>(destination: *mut T, source: *T, count: uint) {
    copy_memory(destination, source, count)
}

pub unsafe fn zero_memory<T>(destination: *mut T, count: uint) {
    for index in range(0, count as int) { intrinsics::write(destination.offset(index), intrinsics::zeroed()); }
}

/// Zeroes suit every type. Another byte is only supported for numbers, and aggregates of them.
pub unsafe fn set_memory<T>(destination: *mut T, byte: u8, count: uint) {
    if byte == 0 { return zero_memory(destination, count); }
    for index in range(0, count as int) { intrinsics::write(destination.offset(index), repeated_byte(byte)); }
}

fn repeated_byte<T>(byte: u8) -> T {
    match intrinsics::size_of::<T>() {
        1 => intrinsics::transmute(byte),
        2 => intrinsics::transmute([byte, ..2]),
        4 => intrinsics::transmute([byte, ..4]),
        _ => intrinsics::transmute([byte, ..8])
    }
}

pub trait RawPtr<T> {
    fn null() -> Self;
    fn is_null(&self) -> bool;
    fn is_not_null(&self) -> bool { !self.is_null() }
    fn to_uint(&self) -> uint;
    unsafe fn to_option(&self) -> Option<&T>;
    unsafe fn offset(self, count: int) -> Self;
}

macro_rules! raw_pointers(($($Pointer:ty, $Other:ty);*) => ($(
    impl<T> RawPtr<T> for $Pointer {
        fn null() -> $Pointer { mut_null::<T>() as $Pointer }
        fn is_null(&self) -> bool { (*self as *T) == null() }
        fn to_uint(&self) -> uint { *self as uint }
        unsafe fn to_option(&self) -> Option<&T> { if self.is_null() { None } else { Some(&**self) } }

        unsafe fn offset(self, count: int) -> $Pointer {
            if count == 0 { self } else { intrinsics::offset(self as *T, count) as $Pointer }
        }
    }

    impl<T> Clone for $Pointer { fn clone(&self) -> $Pointer { *self } }
    impl<T> Eq for $Pointer { fn eq(&self, other: &$Pointer) -> bool { *self == *other } }
    impl<T> TotalEq for $Pointer {}
    impl<T> Ord for $Pointer { fn lt(&self, other: &$Pointer) -> bool { *self < *other } }
    impl<T> Equiv<$Other> for $Pointer { fn equiv(&self, other: &$Other) -> bool { *self == (*other as $Pointer) } }
    impl<S: Writer, T> Hash<S> for $Pointer { fn hash(&self, state: &mut S) { (*self as uint).hash(state) } }
)*))

raw_pointers!(*T, *mut T; *mut T, *T)

macro_rules! foreign_functions(($(($($Parameter:ident),*))*) => ($(
    impl<$($Parameter,)* Output> Eq for extern "C" fn($($Parameter),*) -> Output {
        fn eq(&self, other: &extern "C" fn($($Parameter),*) -> Output) -> bool { (*self as *u8) == (*other as *u8) }
    }
)*))

foreign_functions!(() (A) (A, B) (A, B, C) (A, B, C, D) (A, B, C, D, E))
