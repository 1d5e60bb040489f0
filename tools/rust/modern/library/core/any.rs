use crate::fmt::{self, Debug, Formatter};
use crate::intrinsics;

pub trait Any: 'static {
    fn type_id(&self) -> TypeId;
}

impl<T: 'static + ?Sized> Any for T {
    fn type_id(&self) -> TypeId {
        TypeId(intrinsics::type_id::<T>(), 0)
    }
}

macro_rules! downcasts {
    ($object:ty) => {
        impl $object {
            pub fn is<T: Any>(&self) -> bool {
                Any::type_id(self).0 == intrinsics::type_id::<T>()
            }

            pub fn downcast_ref<T: Any>(&self) -> Option<&T> {
                if self.is::<T>() { Some(unsafe { &*(self as *const Self as *const T) }) } else { None }
            }

            pub fn downcast_mut<T: Any>(&mut self) -> Option<&mut T> {
                if self.is::<T>() { Some(unsafe { &mut *(self as *mut Self as *mut T) }) } else { None }
            }
        }

        impl Debug for $object {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                f.write_str("Any { .. }")
            }
        }
    };
}

downcasts!(dyn Any);
downcasts!(dyn Any + Send);
downcasts!(dyn Any + Send + Sync);

// The second half is always zero. It gives the type the size that it has with rustc.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TypeId(u64, u64);

impl TypeId {
    pub const fn of<T: 'static + ?Sized>() -> TypeId {
        TypeId(intrinsics::type_id::<T>(), 0)
    }
}

impl Debug for TypeId {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "TypeId({:#034x})", self.0)
    }
}

pub fn type_name<T: ?Sized>() -> &'static str {
    intrinsics::type_name::<T>()
}

pub fn type_name_of_val<T: ?Sized>(_value: &T) -> &'static str {
    intrinsics::type_name::<T>()
}
