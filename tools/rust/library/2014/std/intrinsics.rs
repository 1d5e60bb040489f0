//! Those of the compiler's intrinsics that make sense without a machine.

#![lacks(Disr, GlueFn, Opaque, TyDesc, TyVisitor, atomic_and, atomic_and_acq, atomic_and_acqrel, atomic_and_rel)]
#![lacks(atomic_and_relaxed, atomic_cxchg, atomic_cxchg_acq, atomic_cxchg_acqrel, atomic_cxchg_rel)]
#![lacks(atomic_cxchg_relaxed, atomic_fence, atomic_fence_acq, atomic_fence_acqrel, atomic_fence_rel, atomic_load)]
#![lacks(atomic_load_acq, atomic_load_relaxed, atomic_max, atomic_max_acq, atomic_max_acqrel, atomic_max_rel)]
#![lacks(atomic_max_relaxed, atomic_min, atomic_min_acq, atomic_min_acqrel, atomic_min_rel, atomic_min_relaxed)]
#![lacks(atomic_nand, atomic_nand_acq, atomic_nand_acqrel, atomic_nand_rel, atomic_nand_relaxed, atomic_or)]
#![lacks(atomic_or_acq, atomic_or_acqrel, atomic_or_rel, atomic_or_relaxed, atomic_store, atomic_store_rel)]
#![lacks(atomic_store_relaxed, atomic_umax, atomic_umax_acq, atomic_umax_acqrel, atomic_umax_rel)]
#![lacks(atomic_umax_relaxed, atomic_umin, atomic_umin_acq, atomic_umin_acqrel, atomic_umin_rel, atomic_umin_relaxed)]
#![lacks(atomic_xadd, atomic_xadd_acq, atomic_xadd_acqrel, atomic_xadd_rel, atomic_xadd_relaxed, atomic_xchg)]
#![lacks(atomic_xchg_acq, atomic_xchg_acqrel, atomic_xchg_rel, atomic_xchg_relaxed, atomic_xor, atomic_xor_acq)]
#![lacks(atomic_xor_acqrel, atomic_xor_rel, atomic_xor_relaxed, atomic_xsub, atomic_xsub_acq, atomic_xsub_acqrel)]
#![lacks(atomic_xsub_rel, atomic_xsub_relaxed, breakpoint, bswap16, bswap32, bswap64, ceilf32, ceilf64, copysignf32)]
#![lacks(copysignf64, cosf32, cosf64, ctlz16, ctlz32, ctlz64, ctlz8, ctpop16, ctpop32, ctpop64, ctpop8, cttz16)]
#![lacks(cttz32, cttz64, cttz8, exp2f32, exp2f64, expf32, expf64, fabsf32, fabsf64, floorf32, floorf64, fmaf32)]
#![lacks(fmaf64, get_tydesc, i16_add_with_overflow, i16_mul_with_overflow, i16_sub_with_overflow)]
#![lacks(i32_add_with_overflow, i32_mul_with_overflow, i32_sub_with_overflow, i64_add_with_overflow)]
#![lacks(i64_mul_with_overflow, i64_sub_with_overflow, i8_add_with_overflow, i8_mul_with_overflow)]
#![lacks(i8_sub_with_overflow, log10f32, log10f64, log2f32, log2f64, logf32, logf64, nearbyintf32, nearbyintf64)]
#![lacks(owns_managed, powf32, powf64, powif32, powif64, rintf32, rintf64, roundf32, roundf64, set_memory, sinf32)]
#![lacks(sinf64, sqrtf32, sqrtf64, truncf32, truncf64, u16_add_with_overflow, u16_mul_with_overflow)]
#![lacks(u16_sub_with_overflow, u32_add_with_overflow, u32_mul_with_overflow, u32_sub_with_overflow)]
#![lacks(u64_add_with_overflow, u64_mul_with_overflow, u64_sub_with_overflow, u8_add_with_overflow)]
#![lacks(u8_mul_with_overflow, u8_sub_with_overflow, visit_tydesc, volatile_copy_memory)]
#![lacks(volatile_copy_nonoverlapping_memory, volatile_load, volatile_set_memory, volatile_store)]

use base::intrinsics;
use repr::shown::{field, fields};

pub use cast::{forget, transmute};
pub use mem::{init, min_align_of, move_val_init, pref_align_of, size_of, uninit};
pub use ptr::{copy_memory, copy_nonoverlapping_memory};

pub unsafe fn abort() -> ! { intrinsics::abort("the program called `abort`") }
pub unsafe fn needs_drop<T>() -> bool { intrinsics::needs_drop::<T>() }
pub unsafe fn offset<T>(pointer: *T, count: int) -> *T { pointer.offset(count) }
pub unsafe fn type_id<T: 'static>() -> TypeId { TypeId::of::<T>() }

#[deriving(Eq, TotalEq, Hash, Show)]
pub struct TypeId { t: u64 }

impl TypeId {
    pub fn of<T: 'static>() -> TypeId { TypeId { t: intrinsics::type_id::<T>() } }
}

impl TypeId {
    fn shown_fields(&self) -> ~str { fields([field("t", &self.t)]) }
}
