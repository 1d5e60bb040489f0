use super::ManuallyDrop;
use crate::intrinsics::{self, transmute_unchecked};
use crate::{fmt, ptr};

#[lang = "maybe_uninit"]
#[repr(transparent)]
pub union MaybeUninit<T> {
    uninit: (),
    value: ManuallyDrop<T>,
}

impl<T> MaybeUninit<T> {
    pub const fn new(val: T) -> MaybeUninit<T> {
        MaybeUninit { value: ManuallyDrop::new(val) }
    }

    pub const fn uninit() -> MaybeUninit<T> {
        MaybeUninit { uninit: () }
    }

    pub const fn zeroed() -> MaybeUninit<T> {
        let mut slot = Self::uninit();
        unsafe { intrinsics::write_bytes(slot.as_mut_ptr(), 0, 1) };
        slot
    }

    pub const fn write(&mut self, val: T) -> &mut T {
        *self = MaybeUninit::new(val);
        unsafe { self.assume_init_mut() }
    }

    pub const fn as_ptr(&self) -> *const T {
        self as *const Self as *const T
    }

    pub const fn as_mut_ptr(&mut self) -> *mut T {
        self as *mut Self as *mut T
    }

    pub const unsafe fn assume_init(self) -> T {
        unsafe { transmute_unchecked(self) }
    }

    pub const unsafe fn assume_init_read(&self) -> T {
        unsafe { intrinsics::read(self.as_ptr()) }
    }

    pub unsafe fn assume_init_drop(&mut self) {
        unsafe { ptr::drop_in_place(self.as_mut_ptr()) }
    }

    pub const unsafe fn assume_init_ref(&self) -> &T {
        unsafe { &*self.as_ptr() }
    }

    pub const unsafe fn assume_init_mut(&mut self) -> &mut T {
        unsafe { &mut *self.as_mut_ptr() }
    }
}

impl<T> [MaybeUninit<T>] {
    pub const fn write_copy_of_slice(&mut self, src: &[T]) -> &mut [T]
    where
        T: Copy,
    {
        let values = unsafe { self.assume_init_mut() };
        values.copy_from_slice(src);
        values
    }

    pub fn write_clone_of_slice(&mut self, src: &[T]) -> &mut [T]
    where
        T: Clone,
    {
        assert_eq!(self.len(), src.len(), "destination and source slices have different lengths");
        crate::array::initialize(self, |index| src[index].clone());
        unsafe { self.assume_init_mut() }
    }

    pub unsafe fn assume_init_drop(&mut self) {
        unsafe { ptr::drop_in_place(self as *mut Self as *mut [T]) }
    }

    pub const unsafe fn assume_init_ref(&self) -> &[T] {
        unsafe { &*(self as *const Self as *const [T]) }
    }

    pub const unsafe fn assume_init_mut(&mut self) -> &mut [T] {
        unsafe { &mut *(self as *mut Self as *mut [T]) }
    }
}

impl<T: Copy> Copy for MaybeUninit<T> {}

impl<T: Copy> Clone for MaybeUninit<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> fmt::Debug for MaybeUninit<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "MaybeUninit<{}>", intrinsics::type_name::<T>())
    }
}

impl<T, const N: usize> From<[MaybeUninit<T>; N]> for MaybeUninit<[T; N]> {
    fn from(array: [MaybeUninit<T>; N]) -> Self {
        unsafe { transmute_unchecked(array) }
    }
}

impl<T, const N: usize> From<MaybeUninit<[T; N]>> for [MaybeUninit<T>; N] {
    fn from(array: MaybeUninit<[T; N]>) -> Self {
        unsafe { transmute_unchecked(array) }
    }
}

macro_rules! view_as {
    ($t:ty) => {
        impl<T, const N: usize> AsRef<$t> for MaybeUninit<[T; N]> {
            fn as_ref(&self) -> &$t {
                unsafe { &*self.as_ptr().cast::<[MaybeUninit<T>; N]>() }
            }
        }

        impl<T, const N: usize> AsMut<$t> for MaybeUninit<[T; N]> {
            fn as_mut(&mut self) -> &mut $t {
                unsafe { &mut *self.as_mut_ptr().cast::<[MaybeUninit<T>; N]>() }
            }
        }
    };
}

each!(view_as: [MaybeUninit<T>; N], [MaybeUninit<T>]);
