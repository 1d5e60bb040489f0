//! Those of the compiler's intrinsics that make sense without a machine.

#![lacks(Disr, GlueFn, Opaque, TyDesc, TyVisitor, breakpoint, get_tydesc, owns_managed, visit_tydesc)]
#![lacks(fmaf32, fmaf64)]

use base::intrinsics;
use repr::shown::{field, fields};

pub use cast::{forget, transmute};
pub use mem::{init, min_align_of, move_val_init, pref_align_of, size_of, uninit};
pub use ptr::{copy_memory, copy_nonoverlapping_memory, set_memory};
pub use self::arithmetic::*;
pub use self::shared_memory::*;

mod arithmetic;
mod shared_memory;

pub unsafe fn abort() -> ! { intrinsics::abort("the program called `abort`") }
pub unsafe fn needs_drop<T>() -> bool { intrinsics::needs_drop::<T>() }
pub unsafe fn offset<T>(pointer: *T, count: int) -> *T { pointer.offset(count) }
pub unsafe fn type_id<T: 'static>() -> TypeId { TypeId::of::<T>() }

#[deriving(Eq, TotalEq, Hash, Show)]
#[real_fields]
pub struct TypeId { t: u64 }

impl TypeId {
    pub fn of<T: 'static>() -> TypeId { TypeId { t: intrinsics::type_id::<T>() } }
}

impl TypeId {
    fn shown_fields(&self) -> ~str { fields([field("t", &self.t)]) }
}
