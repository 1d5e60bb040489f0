//! Atomic and volatile access. Tasks only switch where they choose to, so plain reads and writes serve for every
//! ordering. What a loop might spin on gives the other tasks a turn.

#![lacks(atomic_max, atomic_max_acq, atomic_max_rel, atomic_max_acqrel, atomic_max_relaxed, atomic_min)]
#![lacks(atomic_min_acq, atomic_min_rel, atomic_min_acqrel, atomic_min_relaxed, atomic_umax, atomic_umax_acq)]
#![lacks(atomic_umax_rel, atomic_umax_acqrel, atomic_umax_relaxed, atomic_umin, atomic_umin_acq, atomic_umin_rel)]
#![lacks(atomic_umin_acqrel, atomic_umin_relaxed)]

use base::intrinsics::{read, replace, size_of, task_yield, transmute, write};

pub use volatile_copy_memory = ptr::copy_memory;
pub use volatile_copy_nonoverlapping_memory = ptr::copy_memory;
pub use volatile_set_memory = ptr::set_memory;

macro_rules! loads(($($name:ident)*) => ($(
    pub unsafe fn $name<T>(place: *T) -> T {
        task_yield();
        read(place)
    }
)*))

loads!(volatile_load atomic_load atomic_load_acq atomic_load_relaxed)

macro_rules! stores(($($name:ident)*) => ($(pub unsafe fn $name<T>(place: *mut T, value: T) { write(place, value) })*))

stores!(volatile_store atomic_store atomic_store_rel atomic_store_relaxed)

macro_rules! fences(($($name:ident)*) => ($(pub unsafe fn $name() {})*))

fences!(atomic_fence atomic_fence_acq atomic_fence_rel atomic_fence_acqrel)

/// The operations have no bounds, and work on the bits of whatever they are given.
fn bits_of<T>(value: T) -> u64 {
    match size_of::<T>() {
        1 => transmute::<T, u8>(value) as u64,
        2 => transmute::<T, u16>(value) as u64,
        4 => transmute::<T, u32>(value) as u64,
        _ => transmute(value)
    }
}

fn from_bits<T>(bits: u64) -> T {
    match size_of::<T>() {
        1 => transmute(bits as u8),
        2 => transmute(bits as u16),
        4 => transmute(bits as u32),
        _ => transmute(bits)
    }
}

unsafe fn update<T>(place: *mut T, change: |u64| -> u64) -> T {
    task_yield();
    let changed = from_bits(change(bits_of(read(place as *T))));
    replace(&mut *place, changed)
}

macro_rules! updates(($([$($name:ident)*] $combine:expr;)*) => ($($(
    pub unsafe fn $name<T>(place: *mut T, operand: T) -> T {
        let (combine, bits): (|u64, u64| -> u64, u64) = ($combine, bits_of(operand));
        update(place, |old| combine(old, bits))
    }
)*)*))

updates!(
    [atomic_xchg atomic_xchg_acq atomic_xchg_rel atomic_xchg_acqrel atomic_xchg_relaxed] |_, b| b;
    [atomic_xadd atomic_xadd_acq atomic_xadd_rel atomic_xadd_acqrel atomic_xadd_relaxed] |a, b| a + b;
    [atomic_xsub atomic_xsub_acq atomic_xsub_rel atomic_xsub_acqrel atomic_xsub_relaxed] |a, b| a - b;
    [atomic_and atomic_and_acq atomic_and_rel atomic_and_acqrel atomic_and_relaxed] |a, b| a & b;
    [atomic_nand atomic_nand_acq atomic_nand_rel atomic_nand_acqrel atomic_nand_relaxed] |a, b| !(a & b);
    [atomic_or atomic_or_acq atomic_or_rel atomic_or_acqrel atomic_or_relaxed] |a, b| a | b;
    [atomic_xor atomic_xor_acq atomic_xor_rel atomic_xor_acqrel atomic_xor_relaxed] |a, b| a ^ b;
)

macro_rules! exchanges(($($name:ident)*) => ($(
    pub unsafe fn $name<T>(place: *mut T, expected: T, value: T) -> T {
        let (expected_bits, new_bits) = (bits_of(expected), bits_of(value));
        update(place, |old| if old == expected_bits { new_bits } else { old })
    }
)*))

exchanges!(atomic_cxchg atomic_cxchg_acq atomic_cxchg_rel atomic_cxchg_acqrel atomic_cxchg_relaxed)
