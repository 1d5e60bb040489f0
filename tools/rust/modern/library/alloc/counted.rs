// Reference counting. Threads take turns, so `Rc` and `Arc` differ only in their auto traits, and one macro
// defines both.

use crate::boxed::Box;
use crate::heap;
use core::intrinsics::{align_of_val, copy, pointer_from_parts, pointer_metadata, size_of_val};

// All the strong pointers together hold one weak count.
#[repr(C)]
pub(crate) struct Counts {
    pub strong: usize,
    pub weak: usize,
}

#[repr(C)]
pub(crate) struct Counted<T: ?Sized> {
    pub counts: Counts,
    pub value: T,
}

// The address in a `Weak` that never had a value.
pub(crate) const DANGLING: usize = !0;

pub(crate) fn allocate(size: usize, align: usize, strong: usize) -> *mut Counts {
    let counts = heap::allocate(size, align) as *mut Counts;
    unsafe { *counts = Counts { strong, weak: 1 } };
    counts
}

pub(crate) unsafe fn release_weak(counts: *mut Counts, size: usize) {
    unsafe {
        (*counts).weak -= 1;
        if (*counts).weak == 0 {
            heap::free(counts as *mut u8, size);
        }
    }
}

// Makes a block with the bytes of a value, which the caller then forgets.
pub(crate) unsafe fn move_in<T: ?Sized>(value: *const T) -> *mut Counted<T> {
    let like = pointer_from_parts::<Counted<T>>(value as *const (), pointer_metadata(value));
    let counts = allocate(size_of_val(like), align_of_val(like), 1);
    let block = pointer_from_parts::<Counted<T>>(counts as *const (), pointer_metadata(value));
    unsafe { copy(value as *const u8, &raw mut (*block).value as *mut u8, size_of_val(value)) };
    block
}

pub(crate) fn block_of<T: ?Sized>(value: *const T) -> *mut Counted<T> {
    let address = value as *const () as usize;
    let header = if address == DANGLING { 0 } else { align_of_val(value).max(size_of::<Counts>()) };
    pointer_from_parts((address - header) as *const (), pointer_metadata(value))
}

pub(crate) fn value_of<T: ?Sized>(block: *mut Counted<T>) -> *const T {
    if block as *const () as usize == DANGLING {
        pointer_from_parts::<T>(block as *const (), pointer_metadata(block))
    } else {
        unsafe { &raw const (*block).value }
    }
}

#[unstable]
pub trait CloneToBox {
    fn clone_to_box(&self) -> Box<Self>;
}

impl<T: Clone> CloneToBox for T {
    fn clone_to_box(&self) -> Box<T> {
        Box::new(T::clone(self))
    }
}

impl<T: Clone> CloneToBox for [T] {
    fn clone_to_box(&self) -> Box<[T]> {
        self.to_vec().into_boxed_slice()
    }
}

impl CloneToBox for str {
    fn clone_to_box(&self) -> Box<str> {
        Box::from(self)
    }
}

// `$before_poll` runs before a count is read, since a thread may be waiting in a loop for it to change.
macro_rules! counted_pointer {
    ($name:ident, $before_poll:expr) => {
        use crate::borrow::{Cow, ToOwned};
        use crate::boxed::Box;
        use crate::counted::{self, CloneToBox, Counted, Counts, DANGLING};
        use crate::vec::Vec;
        use core::intrinsics::{forget, read, size_of_val, transmute_unchecked, write};
        use core::marker::{PhantomData, Unsize};
        use core::mem::{ManuallyDrop, MaybeUninit};
        use core::ptr::{self, NonNull};

        pub struct $name<T: ?Sized> {
            block: NonNull<Counted<T>>,
            marker: PhantomData<T>,
        }

        pub struct Weak<T: ?Sized> {
            block: NonNull<Counted<T>>,
        }

        impl<T> $name<T> {
            pub fn new(value: T) -> $name<T> {
                let block = counted::allocate(size_of::<Counted<T>>(), align_of::<Counted<T>>(), 1) as *mut Counted<T>;
                unsafe {
                    write(&raw mut (*block).value, value);
                    transmute_unchecked(block)
                }
            }

            pub fn new_cyclic<F: FnOnce(&Weak<T>) -> T>(data_fn: F) -> $name<T> {
                let block = counted::allocate(size_of::<Counted<T>>(), align_of::<Counted<T>>(), 0) as *mut Counted<T>;
                unsafe {
                    let weak: Weak<T> = transmute_unchecked(block);
                    write(&raw mut (*block).value, data_fn(&weak));
                    (*block).counts.strong = 1;
                    transmute_unchecked(weak)
                }
            }

            pub fn new_uninit() -> $name<MaybeUninit<T>> {
                $name::new(MaybeUninit::uninit())
            }

            pub fn new_zeroed() -> $name<MaybeUninit<T>> {
                $name::new(MaybeUninit::zeroed())
            }

            pub fn pin(value: T) -> core::pin::Pin<$name<T>> {
                unsafe { transmute_unchecked($name::new(value)) }
            }

            pub fn try_unwrap(this: Self) -> Result<T, Self> {
                if $name::strong_count(&this) != 1 {
                    return Err(this);
                }
                let value = unsafe { read(&raw const *this) };
                $name::forget_value(this);
                Ok(value)
            }

            pub fn into_inner(this: Self) -> Option<T> {
                $name::try_unwrap(this).ok()
            }
        }

        impl<T: Clone> $name<T> {
            pub fn unwrap_or_clone(this: Self) -> T {
                $name::try_unwrap(this).unwrap_or_else(|shared| T::clone(&*shared))
            }
        }

        impl<T> $name<[T]> {
            pub fn new_uninit_slice(len: usize) -> $name<[MaybeUninit<T>]> {
                $name::from_box(Box::<[T]>::new_uninit_slice(len))
            }

            pub fn new_zeroed_slice(len: usize) -> $name<[MaybeUninit<T>]> {
                $name::from_box(Box::<[T]>::new_zeroed_slice(len))
            }
        }

        impl<T> $name<MaybeUninit<T>> {
            pub unsafe fn assume_init(self) -> $name<T> {
                unsafe { transmute_unchecked(self) }
            }
        }

        impl<T> $name<[MaybeUninit<T>]> {
            pub unsafe fn assume_init(self) -> $name<[T]> {
                unsafe { transmute_unchecked(self) }
            }
        }

        impl<T: ?Sized> $name<T> {
            fn block(this: &Self) -> *mut Counted<T> {
                unsafe { transmute_unchecked(this.block) }
            }

            fn counts(this: &Self) -> &mut Counts {
                unsafe { &mut *($name::block(this) as *mut Counts) }
            }

            #[unstable]
            pub fn from_box(boxed: Box<T>) -> Self {
                unsafe {
                    let block = counted::move_in::<T>(&*boxed);
                    let _memory: Box<ManuallyDrop<T>> = transmute_unchecked(boxed);
                    transmute_unchecked(block)
                }
            }

            // Ends the only strong pointer, whose value was moved out.
            fn forget_value(this: Self) {
                $name::counts(&this).strong = 0;
                let _weak: Weak<T> = unsafe { transmute_unchecked(this) };
            }

            pub unsafe fn from_raw(ptr: *const T) -> Self {
                unsafe { transmute_unchecked(counted::block_of(ptr)) }
            }

            pub fn into_raw(this: Self) -> *const T {
                let value = $name::as_ptr(&this);
                forget(this);
                value
            }

            pub fn as_ptr(this: &Self) -> *const T {
                &raw const **this
            }

            pub unsafe fn increment_strong_count(ptr: *const T) {
                unsafe { (*counted::block_of(ptr)).counts.strong += 1 }
            }

            pub unsafe fn decrement_strong_count(ptr: *const T) {
                drop(unsafe { Self::from_raw(ptr) })
            }

            pub fn downgrade(this: &Self) -> Weak<T> {
                $name::counts(this).weak += 1;
                Weak { block: this.block }
            }

            pub fn weak_count(this: &Self) -> usize {
                $name::counts(this).weak - 1
            }

            pub fn strong_count(this: &Self) -> usize {
                $before_poll;
                $name::counts(this).strong
            }

            pub fn get_mut(this: &mut Self) -> Option<&mut T> {
                let is_unique = $name::strong_count(this) == 1 && $name::weak_count(this) == 0;
                if is_unique { Some(unsafe { &mut (*$name::block(this)).value }) } else { None }
            }

            pub fn ptr_eq(this: &Self, other: &Self) -> bool {
                $name::block(this) as *const () == $name::block(other) as *const ()
            }
        }

        impl<T: CloneToBox + ?Sized> $name<T> {
            pub fn make_mut(this: &mut Self) -> &mut T {
                if $name::counts(this).strong != 1 {
                    *this = $name::from_box(T::clone_to_box(&**this));
                } else if $name::weak_count(this) != 0 {
                    let moved: Self = unsafe { transmute_unchecked(counted::move_in::<T>(&**this)) };
                    $name::forget_value(core::mem::replace(this, moved));
                }
                unsafe { &mut (*$name::block(this)).value }
            }
        }

        impl<T: ?Sized> core::ops::Deref for $name<T> {
            type Target = T;

            fn deref(&self) -> &T {
                unsafe { &(*$name::block(self)).value }
            }
        }

        impl<T: ?Sized> Clone for $name<T> {
            fn clone(&self) -> Self {
                $name::counts(self).strong += 1;
                unsafe { read(self) }
            }
        }

        unsafe impl<#[may_dangle] T: ?Sized> Drop for $name<T> {
            fn drop(&mut self) {
                let block = $name::block(self);
                unsafe {
                    (*block).counts.strong -= 1;
                    if (*block).counts.strong == 0 {
                        ptr::drop_in_place(&raw mut (*block).value);
                        counted::release_weak(block as *mut Counts, size_of_val(block));
                    }
                }
            }
        }

        impl<T> Default for $name<[T]> {
            fn default() -> Self {
                $name::<[T; 0]>::new([])
            }
        }

        impl Default for $name<str> {
            fn default() -> Self {
                $name::from_box(Box::<str>::default())
            }
        }

        impl<T> FromIterator<T> for $name<[T]> {
            fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
                $name::from_box(Vec::from_iter(items).into_boxed_slice())
            }
        }

        impl<'a, B: ToOwned + ?Sized> From<Cow<'a, B>> for $name<B>
        where
            $name<B>: From<&'a B> + From<B::Owned>,
        {
            fn from(value: Cow<'a, B>) -> Self {
                match value {
                    Cow::Borrowed(value) => Self::from(value),
                    Cow::Owned(value) => Self::from(value),
                }
            }
        }

        impl<T, const N: usize> TryFrom<$name<[T]>> for $name<[T; N]> {
            type Error = $name<[T]>;

            fn try_from(items: $name<[T]>) -> Result<Self, $name<[T]>> {
                if items.len() == N {
                    Ok(unsafe { Self::from_raw($name::into_raw(items) as *const [T; N]) })
                } else {
                    Err(items)
                }
            }
        }

        impl<T: ?Sized + core::panic::RefUnwindSafe> core::panic::UnwindSafe for $name<T> {}
        forward_to_target!($name);

        crate::__conversions! {
            [T: ?Sized] Box<T> => $name<T>, |boxed| $name::from_box(boxed);
            [T: Clone] &[T] => $name<[T]>, |items| $name::from_box(items.clone_to_box());
            [T: Clone] &mut [T] => $name<[T]>, |items| $name::from_box(items.clone_to_box());
            [T, const N: usize] [T; N] => $name<[T]>, |items| $name::<[T; N]>::new(items);
            [T] Vec<T> => $name<[T]>, |items| $name::from_box(items.into_boxed_slice());
            [] &str => $name<str>, |text| $name::from_box(text.clone_to_box());
            [] &mut str => $name<str>, |text| $name::from_box(text.clone_to_box());
            [] crate::string::String => $name<str>, |text| $name::from_box(text.into_boxed_str());
            [] $name<str> => $name<[u8]>, |text| unsafe { transmute_unchecked(text) };
        }

        impl<T> Weak<T> {
            pub const fn new() -> Weak<T> {
                unsafe { transmute_unchecked(DANGLING) }
            }
        }

        impl<T: ?Sized> Weak<T> {
            fn counts(&self) -> Option<&mut Counts> {
                let counts = self.block.as_ptr() as *mut Counts;
                if counts as usize == DANGLING { None } else { Some(unsafe { &mut *counts }) }
            }

            pub unsafe fn from_raw(ptr: *const T) -> Self {
                unsafe { transmute_unchecked(counted::block_of(ptr)) }
            }

            pub fn into_raw(self) -> *const T {
                let value = self.as_ptr();
                forget(self);
                value
            }

            pub fn as_ptr(&self) -> *const T {
                counted::value_of(self.block.as_ptr())
            }

            pub fn upgrade(&self) -> Option<$name<T>> {
                if self.strong_count() == 0 {
                    return None;
                }
                self.counts()?.strong += 1;
                Some($name { block: self.block, marker: PhantomData })
            }

            pub fn strong_count(&self) -> usize {
                $before_poll;
                match self.counts() {
                    Some(counts) => counts.strong,
                    None => 0,
                }
            }

            pub fn weak_count(&self) -> usize {
                match self.counts() {
                    Some(counts) if counts.strong > 0 => counts.weak - 1,
                    _ => 0,
                }
            }

            pub fn ptr_eq(&self, other: &Self) -> bool {
                self.block.as_ptr() as *const () == other.block.as_ptr() as *const ()
            }
        }

        impl<T: ?Sized> Clone for Weak<T> {
            fn clone(&self) -> Self {
                if let Some(counts) = self.counts() {
                    counts.weak += 1;
                }
                Weak { block: self.block }
            }
        }

        impl<T> Default for Weak<T> {
            fn default() -> Self {
                Weak::new()
            }
        }

        impl<T: ?Sized> core::fmt::Debug for Weak<T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str("(Weak)")
            }
        }

        unsafe impl<#[may_dangle] T: ?Sized> Drop for Weak<T> {
            fn drop(&mut self) {
                if let Some(counts) = self.counts() {
                    unsafe { counted::release_weak(counts, size_of_val(self.block.as_ptr())) }
                }
            }
        }

        impl<T: ?Sized + Unsize<U>, U: ?Sized> core::ops::CoerceUnsized<Weak<U>> for Weak<T> {}
    };
}
