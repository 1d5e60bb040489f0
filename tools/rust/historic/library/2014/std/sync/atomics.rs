//! Atomic values. Tasks only switch where they choose to, so every operation is atomic, whatever its ordering.
//! Those that a loop might spin on give the other tasks a turn once they are done.

use base::intrinsics::{replace, task_yield};
use kinds::marker::{InvariantType, NoCopy};
use rt::writable;
use ty::Unsafe;

pub enum Ordering { Relaxed, Release, Acquire, AcqRel, SeqCst }

pub fn fence(order: Ordering) {
    match order { Relaxed => fail!("there is no such thing as a relaxed fence"), _ => {} }
}

fn update<T: Copy>(cell: &Unsafe<T>, change: |T| -> T) -> T {
    let old = cell.value;
    writable(cell).value = change(old);
    old
}

fn polled<T>(answer: T) -> T {
    task_yield();
    answer
}

macro_rules! atomics(($(
    $Atomic:ident [$($P:ident)*] $Value:ty { $($fetch:ident |$old:ident, $operand:ident| $new:expr),* }
)*) => ($(
    #[words = "1"]
    pub struct $Atomic<$($P),*> { cell: Unsafe<$Value>, no_copy: NoCopy }

    impl<$($P),*> $Atomic<$($P),*> {
        pub fn new(value: $Value) -> $Atomic<$($P),*> { $Atomic { cell: Unsafe::new(value), no_copy: NoCopy } }
        pub fn load(&self, _: Ordering) -> $Value { polled(self.cell.value) }
        pub fn store(&self, value: $Value, _: Ordering) { update(&self.cell, |_| value); }
        pub fn swap(&self, value: $Value, _: Ordering) -> $Value { polled(update(&self.cell, |_| value)) }

        pub fn compare_and_swap(&self, expected: $Value, value: $Value, _: Ordering) -> $Value {
            polled(update(&self.cell, |found| if found == expected { value } else { found }))
        }

        $(pub fn $fetch(&self, $operand: $Value, _: Ordering) -> $Value { update(&self.cell, |$old| $new) })*
    }
)*))

atomics!(
    AtomicBool [] bool {
        fetch_and |a, b| a && b, fetch_nand |a, b| !(a && b), fetch_or |a, b| a || b, fetch_xor |a, b| a != b
    }
    AtomicInt [] int {
        fetch_add |a, b| a + b, fetch_sub |a, b| a - b,
        fetch_and |a, b| a & b, fetch_or |a, b| a | b, fetch_xor |a, b| a ^ b
    }
    AtomicUint [] uint {
        fetch_add |a, b| a + b, fetch_sub |a, b| a - b,
        fetch_and |a, b| a & b, fetch_or |a, b| a | b, fetch_xor |a, b| a ^ b
    }
    AtomicPtr [T] *mut T {}
)

pub static INIT_ATOMIC_BOOL: AtomicBool = AtomicBool {
    cell: Unsafe { value: false, marker1: InvariantType },
    no_copy: NoCopy,
};

pub static INIT_ATOMIC_INT: AtomicInt = AtomicInt {
    cell: Unsafe { value: 0, marker1: InvariantType },
    no_copy: NoCopy,
};

pub static INIT_ATOMIC_UINT: AtomicUint = AtomicUint {
    cell: Unsafe { value: 0, marker1: InvariantType },
    no_copy: NoCopy,
};

#[lacks(Drop)]
pub struct AtomicOption<T> { cell: Unsafe<Option<~T>> }

impl<T> AtomicOption<T> {
    pub fn new(value: ~T) -> AtomicOption<T> { AtomicOption { cell: Unsafe::new(Some(value)) } }
    pub fn empty() -> AtomicOption<T> { AtomicOption { cell: Unsafe::new(None) } }
    pub fn is_empty(&self, _: Ordering) -> bool { polled(self.cell.value.is_none()) }
    pub fn take(&self, _: Ordering) -> Option<~T> { polled(writable(self).cell.value.take()) }
    pub fn swap(&self, value: ~T, _: Ordering) -> Option<~T> { replace(&mut writable(self).cell.value, Some(value)) }

    pub fn fill(&self, value: ~T, order: Ordering) -> Option<~T> {
        if self.cell.value.is_none() { self.swap(value, order) } else { polled(Some(value)) }
    }
}
