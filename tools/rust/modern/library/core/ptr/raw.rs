// The methods of `*const T` and `*mut T`.

use crate::cmp::Ordering;
use crate::intrinsics::{self, offset, pointer_from_parts, pointer_metadata, transmute};

// Unlike `addr`, this works in a constant, on pointers into the same allocation.
const fn distance(end: *const (), start: *const ()) -> isize {
    unsafe { intrinsics::wrapping_sub::<isize>(transmute(end), transmute(start)) }
}

macro_rules! shared_methods {
    ($kind:tt) => {
        impl<T: ?Sized> *$kind T {
            pub const fn is_null(self) -> bool {
                unsafe { transmute::<*const (), usize>(self as *const ()) == 0 }
            }

            pub const fn cast<U>(self) -> *$kind U {
                self as *$kind U
            }

            pub fn addr(self) -> usize {
                self as *const () as usize
            }

            pub fn expose_provenance(self) -> usize {
                self.addr()
            }

            pub fn with_addr(self, addr: usize) -> Self {
                pointer_from_parts::<T>(addr as *const (), pointer_metadata::<T>(self))
            }

            pub fn map_addr(self, f: impl FnOnce(usize) -> usize) -> Self {
                self.with_addr(f(self.addr()))
            }

            pub const unsafe fn as_ref<'a>(self) -> Option<&'a T> {
                if self.is_null() { None } else { unsafe { Some(&*self) } }
            }

            pub const unsafe fn as_ref_unchecked<'a>(self) -> &'a T {
                unsafe { &*self }
            }

            pub const fn wrapping_byte_offset(self, count: isize) -> Self {
                pointer_from_parts::<T>(offset(self as *const u8, count) as *const (), pointer_metadata::<T>(self))
            }

            pub const fn wrapping_byte_add(self, count: usize) -> Self {
                self.wrapping_byte_offset(count as isize)
            }

            pub const fn wrapping_byte_sub(self, count: usize) -> Self {
                self.wrapping_byte_offset((count as isize).wrapping_neg())
            }

            pub const unsafe fn byte_offset(self, count: isize) -> Self {
                self.wrapping_byte_offset(count)
            }

            pub const unsafe fn byte_add(self, count: usize) -> Self {
                self.wrapping_byte_add(count)
            }

            pub const unsafe fn byte_sub(self, count: usize) -> Self {
                self.wrapping_byte_sub(count)
            }

            pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: *const U) -> isize {
                distance(self as *const (), origin as *const ())
            }

            pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: *$kind U) -> usize {
                distance(self as *const (), origin as *const ()) as usize
            }

            pub const fn wrapping_offset(self, count: isize) -> Self
            where
                T: Sized,
            {
                offset::<T>(self, count) as Self
            }

            pub const fn wrapping_add(self, count: usize) -> Self
            where
                T: Sized,
            {
                offset::<T>(self, count as isize) as Self
            }

            pub const fn wrapping_sub(self, count: usize) -> Self
            where
                T: Sized,
            {
                offset::<T>(self, intrinsics::wrapping_sub(0, count as isize)) as Self
            }

            pub const unsafe fn offset(self, count: isize) -> Self
            where
                T: Sized,
            {
                offset::<T>(self, count) as Self
            }

            pub const unsafe fn add(self, count: usize) -> Self
            where
                T: Sized,
            {
                offset::<T>(self, count as isize) as Self
            }

            pub const unsafe fn sub(self, count: usize) -> Self
            where
                T: Sized,
            {
                self.wrapping_sub(count)
            }

            pub const unsafe fn offset_from(self, origin: *const T) -> isize
            where
                T: Sized,
            {
                distance(self as *const (), origin as *const ()) / size_of::<T>() as isize
            }

            pub const unsafe fn offset_from_unsigned(self, origin: *const T) -> usize
            where
                T: Sized,
            {
                unsafe { self.offset_from(origin) as usize }
            }

            pub const unsafe fn read(self) -> T
            where
                T: Sized,
            {
                unsafe { intrinsics::read::<T>(self) }
            }

            pub const unsafe fn read_unaligned(self) -> T
            where
                T: Sized,
            {
                unsafe { self.read() }
            }

            pub unsafe fn read_volatile(self) -> T
            where
                T: Sized,
            {
                unsafe { self.read() }
            }

            pub const unsafe fn copy_to(self, dest: *mut T, count: usize)
            where
                T: Sized,
            {
                unsafe { intrinsics::copy::<T>(self, dest, count) }
            }

            pub const unsafe fn copy_to_nonoverlapping(self, dest: *mut T, count: usize)
            where
                T: Sized,
            {
                unsafe { self.copy_to(dest, count) }
            }

            pub fn align_offset(self, align: usize) -> usize
            where
                T: Sized,
            {
                elements_until_aligned(self.addr(), size_of::<T>(), align)
            }

            pub fn is_aligned(self) -> bool
            where
                T: Sized,
            {
                self.addr() % align_of::<T>() == 0
            }
        }

        impl<T> *$kind [T] {
            pub const fn len(self) -> usize {
                pointer_metadata::<[T]>(self)
            }

            pub const fn is_empty(self) -> bool {
                self.len() == 0
            }
        }

        impl<T> Default for *$kind T {
            fn default() -> Self {
                0 as Self
            }
        }

        impl<T: ?Sized> PartialEq for *$kind T {
            fn eq(&self, other: &Self) -> bool {
                parts::<T>(*self) == parts::<T>(*other)
            }
        }

        impl<T: ?Sized> Eq for *$kind T {}

        impl<T: ?Sized> PartialOrd for *$kind T {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(Ord::cmp(self, other))
            }
        }

        impl<T: ?Sized> Ord for *$kind T {
            fn cmp(&self, other: &Self) -> Ordering {
                parts::<T>(*self).cmp(&parts::<T>(*other))
            }
        }
    };
}

shared_methods!(const);
shared_methods!(mut);

fn parts<T: ?Sized>(pointer: *const T) -> (usize, usize) {
    (pointer.addr(), pointer_metadata(pointer))
}

// Each step makes one more low bit of the address zero, by the one multiple of the size that flips it.
fn elements_until_aligned(mut address: usize, size: usize, align: usize) -> usize {
    assert!(align.is_power_of_two(), "align_offset: align is not a power-of-two");
    let mut count = 0;
    while address % align != 0 {
        let Some(shift) = address.trailing_zeros().checked_sub(size.trailing_zeros()) else { return usize::MAX };
        address = address.wrapping_add(size << shift);
        count |= 1 << shift;
    }
    count
}

impl<T: ?Sized> *const T {
    pub const fn cast_mut(self) -> *mut T {
        self as *mut T
    }
}

impl<T> *const [T] {
    pub const fn as_array<const N: usize>(self) -> Option<*const [T; N]> {
        if self.len() == N { Some(self.cast()) } else { None }
    }
}

impl<T> *mut [T] {
    pub const fn as_mut_array<const N: usize>(self) -> Option<*mut [T; N]> {
        if self.len() == N { Some(self.cast()) } else { None }
    }
}

impl<T: ?Sized> *mut T {
    pub const fn cast_const(self) -> *const T {
        self
    }

    pub const unsafe fn as_mut<'a>(self) -> Option<&'a mut T> {
        if self.is_null() { None } else { unsafe { Some(&mut *self) } }
    }

    pub const unsafe fn as_mut_unchecked<'a>(self) -> &'a mut T {
        unsafe { &mut *self }
    }

    pub unsafe fn drop_in_place(self) {
        unsafe { super::drop_in_place(self) }
    }
}

impl<T> *mut T {
    pub const unsafe fn copy_from(self, src: *const T, count: usize) {
        unsafe { intrinsics::copy(src, self, count) }
    }

    pub const unsafe fn copy_from_nonoverlapping(self, src: *const T, count: usize) {
        unsafe { intrinsics::copy(src, self, count) }
    }

    pub const unsafe fn write(self, val: T) {
        unsafe { intrinsics::write(self, val) }
    }

    pub const unsafe fn write_unaligned(self, val: T) {
        unsafe { intrinsics::write(self, val) }
    }

    pub unsafe fn write_volatile(self, val: T) {
        unsafe { intrinsics::write(self, val) }
    }

    pub const unsafe fn write_bytes(self, val: u8, count: usize) {
        unsafe { intrinsics::write_bytes(self, val, count) }
    }

    pub const unsafe fn replace(self, src: T) -> T {
        unsafe { super::replace(self, src) }
    }

    pub const unsafe fn swap(self, with: *mut T) {
        unsafe { super::swap(self, with) }
    }
}
