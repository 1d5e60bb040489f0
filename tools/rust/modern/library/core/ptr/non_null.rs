use crate::cmp::Ordering;
use crate::fmt;
use crate::hash::{Hash, Hasher};
use crate::marker::{PhantomData, Unsize};
use crate::num::NonZero;
use crate::ops::CoerceUnsized;

#[repr(transparent)]
#[rustc_layout_scalar_valid_range_start(1)]
pub struct NonNull<T: ?Sized> {
    pointer: *const T,
}

impl<T: ?Sized> !Send for NonNull<T> {}
impl<T: ?Sized> !Sync for NonNull<T> {}
impl<T: ?Sized> Copy for NonNull<T> {}
impl<T: ?Sized> Eq for NonNull<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<NonNull<U>> for NonNull<T> {}

impl<T: ?Sized> NonNull<T> {
    pub const unsafe fn new_unchecked(ptr: *mut T) -> Self {
        unsafe { NonNull { pointer: ptr } }
    }

    pub const fn new(ptr: *mut T) -> Option<Self> {
        if ptr.is_null() { None } else { unsafe { Some(NonNull { pointer: ptr }) } }
    }

    pub const fn from_ref(r: &T) -> Self {
        unsafe { NonNull { pointer: r } }
    }

    pub const fn from_mut(r: &mut T) -> Self {
        Self::from_ref(r)
    }

    pub const fn as_ptr(self) -> *mut T {
        self.pointer as *mut T
    }

    pub const unsafe fn as_ref<'a>(&self) -> &'a T {
        unsafe { &*self.pointer }
    }

    pub const unsafe fn as_mut<'a>(&mut self) -> &'a mut T {
        unsafe { &mut *(self.pointer as *mut T) }
    }

    pub const fn cast<U>(self) -> NonNull<U> {
        unsafe { NonNull { pointer: self.pointer as *const U } }
    }

    pub fn addr(self) -> NonZero<usize> {
        unsafe { NonZero::new_unchecked(self.pointer.addr()) }
    }

    pub fn expose_provenance(self) -> NonZero<usize> {
        self.addr()
    }

    pub fn with_addr(self, addr: NonZero<usize>) -> Self {
        unsafe { NonNull { pointer: self.pointer.with_addr(addr.get()) } }
    }

    pub fn map_addr(self, f: impl FnOnce(NonZero<usize>) -> NonZero<usize>) -> Self {
        self.with_addr(f(self.addr()))
    }

    pub const unsafe fn byte_offset(self, count: isize) -> Self {
        unsafe { NonNull { pointer: self.pointer.byte_offset(count) } }
    }

    pub const unsafe fn byte_add(self, count: usize) -> Self {
        unsafe { NonNull { pointer: self.pointer.byte_add(count) } }
    }

    pub const unsafe fn byte_sub(self, count: usize) -> Self {
        unsafe { NonNull { pointer: self.pointer.byte_sub(count) } }
    }

    pub const unsafe fn byte_offset_from<U: ?Sized>(self, origin: NonNull<U>) -> isize {
        unsafe { self.pointer.byte_offset_from(origin.pointer) }
    }

    pub const unsafe fn byte_offset_from_unsigned<U: ?Sized>(self, origin: NonNull<U>) -> usize {
        unsafe { self.byte_offset_from(origin) as usize }
    }

    pub unsafe fn drop_in_place(self) {
        unsafe { self.as_ptr().drop_in_place() }
    }
}

impl<T> NonNull<T> {
    pub const fn dangling() -> Self {
        unsafe { NonNull { pointer: super::dangling() } }
    }

    pub const fn without_provenance(addr: NonZero<usize>) -> Self {
        unsafe { NonNull { pointer: addr.get() as *const T } }
    }

    pub fn with_exposed_provenance(addr: NonZero<usize>) -> Self {
        Self::without_provenance(addr)
    }

    pub const unsafe fn offset(self, count: isize) -> Self {
        unsafe { NonNull { pointer: self.pointer.offset(count) } }
    }

    pub const unsafe fn add(self, count: usize) -> Self {
        unsafe { NonNull { pointer: self.pointer.add(count) } }
    }

    pub const unsafe fn sub(self, count: usize) -> Self {
        unsafe { NonNull { pointer: self.pointer.sub(count) } }
    }

    pub const unsafe fn offset_from(self, origin: NonNull<T>) -> isize {
        unsafe { self.pointer.offset_from(origin.pointer) }
    }

    pub const unsafe fn offset_from_unsigned(self, origin: NonNull<T>) -> usize {
        unsafe { self.offset_from(origin) as usize }
    }

    pub const unsafe fn read(self) -> T {
        unsafe { self.pointer.read() }
    }

    pub const unsafe fn read_unaligned(self) -> T {
        unsafe { self.read() }
    }

    pub unsafe fn read_volatile(self) -> T {
        unsafe { self.read() }
    }

    pub const unsafe fn copy_to(self, dest: NonNull<T>, count: usize) {
        unsafe { self.pointer.copy_to(dest.as_ptr(), count) }
    }

    pub const unsafe fn copy_to_nonoverlapping(self, dest: NonNull<T>, count: usize) {
        unsafe { self.copy_to(dest, count) }
    }

    pub const unsafe fn copy_from(self, src: NonNull<T>, count: usize) {
        unsafe { src.copy_to(self, count) }
    }

    pub const unsafe fn copy_from_nonoverlapping(self, src: NonNull<T>, count: usize) {
        unsafe { src.copy_to(self, count) }
    }

    pub const unsafe fn write(self, val: T) {
        unsafe { self.as_ptr().write(val) }
    }

    pub const unsafe fn write_unaligned(self, val: T) {
        unsafe { self.write(val) }
    }

    pub unsafe fn write_volatile(self, val: T) {
        unsafe { self.write(val) }
    }

    pub const unsafe fn write_bytes(self, val: u8, count: usize) {
        unsafe { self.as_ptr().write_bytes(val, count) }
    }

    pub const unsafe fn replace(self, src: T) -> T {
        unsafe { self.as_ptr().replace(src) }
    }

    pub const unsafe fn swap(self, with: NonNull<T>) {
        unsafe { self.as_ptr().swap(with.as_ptr()) }
    }

    pub fn align_offset(self, align: usize) -> usize {
        self.pointer.align_offset(align)
    }

    pub fn is_aligned(self) -> bool {
        self.pointer.is_aligned()
    }
}

impl<T> NonNull<[T]> {
    pub const fn slice_from_raw_parts(data: NonNull<T>, len: usize) -> Self {
        unsafe { NonNull { pointer: super::slice_from_raw_parts(data.pointer, len) } }
    }

    pub const fn len(self) -> usize {
        self.pointer.len()
    }

    pub const fn is_empty(self) -> bool {
        self.len() == 0
    }
}

impl<T: ?Sized> Clone for NonNull<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> PartialEq for NonNull<T> {
    fn eq(&self, other: &Self) -> bool {
        self.as_ptr() == other.as_ptr()
    }
}

impl<T: ?Sized> PartialOrd for NonNull<T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<T: ?Sized> Ord for NonNull<T> {
    fn cmp(&self, other: &Self) -> Ordering {
        self.as_ptr().cmp(&other.as_ptr())
    }
}

impl<T: ?Sized> Hash for NonNull<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_ptr().hash(state)
    }
}

impl<T: ?Sized> fmt::Debug for NonNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(self, f)
    }
}

impl<T: ?Sized> fmt::Pointer for NonNull<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Pointer::fmt(&self.as_ptr(), f)
    }
}

impl<T: ?Sized> From<&T> for NonNull<T> {
    fn from(r: &T) -> Self {
        Self::from_ref(r)
    }
}

impl<T: ?Sized> From<&mut T> for NonNull<T> {
    fn from(r: &mut T) -> Self {
        Self::from_mut(r)
    }
}

// A pointer that owns its target, as far as auto traits and the drop check are concerned.
#[unstable]
#[repr(transparent)]
pub struct Unique<T: ?Sized> {
    pointer: NonNull<T>,
    owned: PhantomData<T>,
}

unsafe impl<T: ?Sized + Send> Send for Unique<T> {}
unsafe impl<T: ?Sized + Sync> Sync for Unique<T> {}
impl<T: ?Sized> Copy for Unique<T> {}
impl<T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Unique<U>> for Unique<T> {}

impl<T: ?Sized> Clone for Unique<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Unique<T> {
    pub const fn dangling() -> Self {
        Unique { pointer: NonNull::dangling(), owned: PhantomData }
    }
}

impl<T: ?Sized> Unique<T> {
    pub const unsafe fn new_unchecked(pointer: *mut T) -> Self {
        Unique { pointer: unsafe { NonNull { pointer } }, owned: PhantomData }
    }

    pub const fn as_ptr(self) -> *mut T {
        self.pointer.pointer as *mut T
    }

    pub const fn cast<U>(self) -> Unique<U> {
        Unique { pointer: self.pointer.cast(), owned: PhantomData }
    }
}
