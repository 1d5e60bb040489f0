mod convert;
mod forward;

use crate::buffer::checked_size;
use crate::heap;
use core::borrow::BorrowMut;
use core::intrinsics::{
    align_of, pointer_from_parts, read, size_of, size_of_val, transmute_unchecked, write, write_bytes,
};
use core::mem::MaybeUninit;
use core::ops::{Deref, DerefMut};
use core::pin::Pin;
use core::ptr::Unique;

#[lang = "owned_box"]
#[fundamental]
pub struct Box<T: ?Sized>(Unique<T>);

impl<T> Box<T> {
    pub fn new(value: T) -> Box<T> {
        let block = heap::allocate(size_of::<T>(), align_of::<T>()) as *mut T;
        unsafe {
            write(block, value);
            transmute_unchecked(block)
        }
    }

    pub fn new_uninit() -> Box<MaybeUninit<T>> {
        unsafe { transmute_unchecked(heap::allocate(size_of::<T>(), align_of::<T>())) }
    }

    pub fn new_zeroed() -> Box<MaybeUninit<T>> {
        let mut boxed = Box::<T>::new_uninit();
        unsafe { write_bytes(boxed.as_mut_ptr(), 0, 1) };
        boxed
    }

    pub fn pin(value: T) -> Pin<Box<T>> {
        Box::into_pin(Box::new(value))
    }
}

impl<T> Box<[T]> {
    pub fn new_uninit_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        let block = heap::allocate(checked_size(len, size_of::<T>()), align_of::<T>());
        unsafe { Box::from_raw(pointer_from_parts(block as *const (), len)) }
    }

    pub fn new_zeroed_slice(len: usize) -> Box<[MaybeUninit<T>]> {
        let mut boxed = Box::<[T]>::new_uninit_slice(len);
        unsafe { write_bytes(boxed.as_mut_ptr(), 0, len) };
        boxed
    }
}

impl<T> Box<MaybeUninit<T>> {
    pub unsafe fn assume_init(self) -> Box<T> {
        unsafe { transmute_unchecked(self) }
    }

    pub fn write(mut boxed: Self, value: T) -> Box<T> {
        unsafe {
            write(boxed.as_mut_ptr(), value);
            transmute_unchecked(boxed)
        }
    }
}

impl<T> Box<[MaybeUninit<T>]> {
    pub unsafe fn assume_init(self) -> Box<[T]> {
        unsafe { transmute_unchecked(self) }
    }
}

impl<T: ?Sized> Box<T> {
    pub unsafe fn from_raw(raw: *mut T) -> Box<T> {
        unsafe { transmute_unchecked(raw) }
    }

    pub fn into_raw(boxed: Box<T>) -> *mut T {
        unsafe { transmute_unchecked(boxed) }
    }

    pub fn leak<'a>(boxed: Box<T>) -> &'a mut T {
        unsafe { transmute_unchecked(boxed) }
    }

    pub fn into_pin(boxed: Box<T>) -> Pin<Box<T>> {
        unsafe { transmute_unchecked(boxed) }
    }
}

// The compiler has dropped or moved the contents by now.
unsafe impl<#[may_dangle] T: ?Sized> Drop for Box<T> {
    fn drop(&mut self) {
        unsafe {
            let raw = read(self as *const Self as *const *mut T);
            heap::free(raw as *mut u8, size_of_val(raw));
        }
    }
}

impl<T: ?Sized> Deref for Box<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &**self
    }
}

impl<T: ?Sized> DerefMut for Box<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: ?Sized> AsMut<T> for Box<T> {
    fn as_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: ?Sized> BorrowMut<T> for Box<T> {
    fn borrow_mut(&mut self) -> &mut T {
        &mut **self
    }
}

impl<T: Clone> Clone for Box<T> {
    fn clone(&self) -> Self {
        Box::new(T::clone(&**self))
    }

    fn clone_from(&mut self, source: &Self) {
        T::clone_from(&mut **self, &**source)
    }
}

impl<T: Clone> Clone for Box<[T]> {
    fn clone(&self) -> Self {
        self.to_vec().into_boxed_slice()
    }

    fn clone_from(&mut self, source: &Self) {
        if self.len() == source.len() {
            self.clone_from_slice(source);
        } else {
            *self = source.clone();
        }
    }
}

impl Clone for Box<str> {
    fn clone(&self) -> Self {
        Box::from(&**self)
    }
}

impl<T> Default for Box<[T]> {
    fn default() -> Self {
        Box::<[T; 0]>::new([])
    }
}

impl Default for Box<str> {
    fn default() -> Self {
        Box::from("")
    }
}

forward_to_target!(Box);
