use super::{Hash, Hasher};
use crate::intrinsics::{pointer_from_parts, pointer_metadata, size_of, size_of_val};
use crate::marker::FnPtr;

macro_rules! integers {
    ($($t:ident $write:ident)*) => {$(
        impl Hash for $t {
            fn hash<H: Hasher>(&self, state: &mut H) {
                H::$write(state, *self)
            }

            fn hash_slice<H: Hasher>(data: &[$t], state: &mut H) {
                H::write(state, as_bytes(data))
            }
        }
    )*};
}

integers!(u8 write_u8 u16 write_u16 u32 write_u32 u64 write_u64 u128 write_u128 usize write_usize);
integers!(i8 write_i8 i16 write_i16 i32 write_i32 i64 write_i64 i128 write_i128 isize write_isize);

fn as_bytes<T>(data: &[T]) -> &[u8] {
    unsafe { &*pointer_from_parts::<[u8]>(data as *const [T] as *const (), size_of_val::<[T]>(data)) }
}

impl Hash for bool {
    fn hash<H: Hasher>(&self, state: &mut H) {
        H::write_u8(state, *self as u8)
    }
}

impl Hash for char {
    fn hash<H: Hasher>(&self, state: &mut H) {
        H::write_u32(state, *self as u32)
    }
}

impl Hash for str {
    fn hash<H: Hasher>(&self, state: &mut H) {
        H::write_str(state, self)
    }
}

impl Hash for ! {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl Hash for () {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<T: Hash> Hash for [T] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        H::write_length_prefix(state, self.len());
        T::hash_slice(self, state)
    }
}

impl<T: Hash, const N: usize> Hash for [T; N] {
    fn hash<H: Hasher>(&self, state: &mut H) {
        <[T] as Hash>::hash(self, state)
    }
}

impl<T: Hash + ?Sized> Hash for &T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(*self, state)
    }
}

impl<T: Hash + ?Sized> Hash for &mut T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        T::hash(*self, state)
    }
}

impl<T: ?Sized> Hash for *const T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        H::write_usize(state, *self as *const () as usize);
        if size_of::<Self>() > size_of::<usize>() {
            H::write_usize(state, pointer_metadata(*self));
        }
    }
}

impl<T: ?Sized> Hash for *mut T {
    fn hash<H: Hasher>(&self, state: &mut H) {
        Hash::hash(&(*self as *const T), state)
    }
}

impl<F: FnPtr> Hash for F {
    fn hash<H: Hasher>(&self, state: &mut H) {
        H::write_usize(state, unsafe { *(self as *const F as *const usize) })
    }
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        impl<$first: Hash, $($rest: Hash),*> Hash for ($first, $($rest,)*) {
            fn hash<S: Hasher>(&self, state: &mut S) {
                let ($first, $($rest,)*) = self;
                Hash::hash($first, state);
                $(Hash::hash($rest, state);)*
            }
        }

        tuples!($($rest)*);
    };
}

tuples!(A B C D E F G H I J K L);
