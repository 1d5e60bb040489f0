use crate::hash::{Hash, Hasher};
use crate::marker::PhantomData;
use crate::ops::{Deref, DerefMut};
use crate::{fmt, intrinsics};

mod maybe_uninit;

pub use self::maybe_uninit::MaybeUninit;
pub use crate::intrinsics::transmute;

#[rustc_builtin_macro]
macro_rules! offset_of {
    () => {};
}

pub fn drop<T>(_x: T) {}

pub const fn forget<T>(t: T) {
    intrinsics::forget(t)
}

#[rustc_promotable]
pub const fn size_of<T>() -> usize {
    intrinsics::size_of::<T>()
}

#[rustc_promotable]
pub const fn align_of<T>() -> usize {
    intrinsics::align_of::<T>()
}

pub const fn size_of_val<T: ?Sized>(val: &T) -> usize {
    intrinsics::size_of_val::<T>(val)
}

pub const fn align_of_val<T: ?Sized>(val: &T) -> usize {
    intrinsics::align_of_val::<T>(val)
}

#[deprecated]
pub fn min_align_of<T>() -> usize {
    align_of::<T>()
}

#[deprecated]
pub fn min_align_of_val<T: ?Sized>(val: &T) -> usize {
    align_of_val(val)
}

pub const fn needs_drop<T: ?Sized>() -> bool {
    intrinsics::needs_drop::<T>()
}

pub const unsafe fn zeroed<T>() -> T {
    unsafe { MaybeUninit::zeroed().assume_init() }
}

#[deprecated]
pub unsafe fn uninitialized<T>() -> T {
    unsafe { intrinsics::uninit() }
}

#[must_use]
pub const fn replace<T>(dest: &mut T, src: T) -> T {
    unsafe {
        let old = intrinsics::read::<T>(dest);
        intrinsics::write::<T>(dest, src);
        old
    }
}

pub const fn swap<T>(x: &mut T, y: &mut T) {
    unsafe { crate::ptr::swap::<T>(x, y) }
}

pub fn take<T: Default>(dest: &mut T) -> T {
    replace(dest, T::default())
}

#[track_caller]
pub const unsafe fn transmute_copy<Src, Dst>(src: &Src) -> Dst {
    assert!(size_of::<Src>() >= size_of::<Dst>(), "cannot transmute_copy if Dst is larger than Src");
    unsafe { intrinsics::read(src as *const Src as *const Dst) }
}

pub struct Discriminant<T>(isize, PhantomData<fn(T) -> T>);

pub const fn discriminant<T>(v: &T) -> Discriminant<T> {
    Discriminant(intrinsics::discriminant_value(v), PhantomData)
}

impl<T> Copy for Discriminant<T> {}
impl<T> Eq for Discriminant<T> {}

impl<T> Clone for Discriminant<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> PartialEq for Discriminant<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> Hash for Discriminant<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state)
    }
}

impl<T> fmt::Debug for Discriminant<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple_fields("Discriminant", &[&self.0])
    }
}

#[lang = "manually_drop"]
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct ManuallyDrop<T: ?Sized> {
    value: T,
}

impl<T> ManuallyDrop<T> {
    pub const fn new(value: T) -> ManuallyDrop<T> {
        ManuallyDrop { value }
    }

    pub const fn into_inner(slot: ManuallyDrop<T>) -> T {
        slot.value
    }

    pub unsafe fn take(slot: &mut ManuallyDrop<T>) -> T {
        unsafe { intrinsics::read(&raw const slot.value) }
    }
}

impl<T: ?Sized> ManuallyDrop<T> {
    pub unsafe fn drop(slot: &mut ManuallyDrop<T>) {
        unsafe { crate::ptr::drop_in_place(&raw mut slot.value) }
    }
}

impl<T: ?Sized> Deref for ManuallyDrop<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T: ?Sized> DerefMut for ManuallyDrop<T> {
    fn deref_mut(&mut self) -> &mut T {
        &mut self.value
    }
}

impl<T: ?Sized + fmt::Debug> fmt::Debug for ManuallyDrop<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let value = fmt::from_fn(|f| f.debug_tuple_fields("MaybeDangling", &[&&self.value]));
        f.debug_struct_fields("ManuallyDrop", &["value"], &[&value])
    }
}
