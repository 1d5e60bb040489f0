// Threads take turns, so plain accesses are atomic. A program may spin on anything that reads, so reads offer the turn.

use crate::cell::UnsafeCell;
use crate::fmt::{self, Debug, Formatter, Pointer};
use crate::intrinsics::{read, thread_preempt, write};
use crate::panic::RefUnwindSafe;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ordering {
    Relaxed,
    Release,
    Acquire,
    AcqRel,
    SeqCst,
}

fn check_load(order: Ordering) {
    match order {
        Ordering::Release => panic!("there is no such thing as a release load"),
        Ordering::AcqRel => panic!("there is no such thing as an acquire-release load"),
        _ => thread_preempt(),
    }
}

fn check_store(order: Ordering) {
    match order {
        Ordering::Acquire => panic!("there is no such thing as an acquire store"),
        Ordering::AcqRel => panic!("there is no such thing as an acquire-release store"),
        _ => {}
    }
}

fn check_failure(order: Ordering) {
    match order {
        Ordering::Release => panic!("there is no such thing as a release failure ordering"),
        Ordering::AcqRel => panic!("there is no such thing as an acquire-release failure ordering"),
        _ => thread_preempt(),
    }
}

pub fn fence(order: Ordering) {
    if let Ordering::Relaxed = order {
        panic!("there is no such thing as a relaxed fence");
    }
}

pub fn compiler_fence(order: Ordering) {
    fence(order)
}

#[deprecated]
pub fn spin_loop_hint() {
    thread_preempt()
}

// Methods that store a function of the old value and an operand, and give the old value.
macro_rules! fetch_methods {
    ($t:ty, $operand_type:ty, |$old:ident, $operand:ident| $($name:ident => $new:expr,)*) => {$(
        pub fn $name(&self, $operand: $operand_type, _order: Ordering) -> $t {
            thread_preempt();
            let $old = unsafe { read(self.0.get()) };
            unsafe { write(self.0.get(), $new) };
            $old
        }
    )*};
}

macro_rules! common_methods {
    ($t:ty) => {
        pub const fn new(value: $t) -> Self {
            Self(UnsafeCell::new(value))
        }

        pub const unsafe fn from_ptr<'a>(ptr: *mut $t) -> &'a Self {
            unsafe { &*(ptr as *const Self) }
        }

        pub const fn as_ptr(&self) -> *mut $t {
            self.0.get()
        }

        pub fn get_mut(&mut self) -> &mut $t {
            self.0.get_mut()
        }

        pub const fn into_inner(self) -> $t {
            self.0.into_inner()
        }

        pub fn load(&self, order: Ordering) -> $t {
            check_load(order);
            unsafe { read(self.0.get()) }
        }

        pub fn store(&self, value: $t, order: Ordering) {
            check_store(order);
            unsafe { write(self.0.get(), value) }
        }

        pub fn swap(&self, value: $t, _order: Ordering) -> $t {
            let old = self.load(Ordering::Relaxed);
            unsafe { write(self.0.get(), value) };
            old
        }

        #[deprecated]
        pub fn compare_and_swap(&self, current: $t, new: $t, order: Ordering) -> $t {
            match self.compare_exchange(current, new, order, Ordering::Relaxed) {
                Ok(old) | Err(old) => old,
            }
        }

        pub fn compare_exchange(&self, current: $t, new: $t, _success: Ordering, failure: Ordering) -> Result<$t, $t> {
            check_failure(failure);
            let old = unsafe { read(self.0.get()) };
            if old != current {
                return Err(old);
            }
            unsafe { write(self.0.get(), new) };
            Ok(old)
        }

        pub fn compare_exchange_weak(
            &self,
            current: $t,
            new: $t,
            success: Ordering,
            failure: Ordering,
        ) -> Result<$t, $t> {
            self.compare_exchange(current, new, success, failure)
        }

        pub fn fetch_update<F>(&self, set: Ordering, fetch: Ordering, f: F) -> Result<$t, $t>
        where
            F: FnMut($t) -> Option<$t>,
        {
            self.try_update(set, fetch, f)
        }

        pub fn try_update(
            &self,
            set: Ordering,
            fetch: Ordering,
            mut f: impl FnMut($t) -> Option<$t>,
        ) -> Result<$t, $t> {
            loop {
                let old = self.load(fetch);
                let Some(new) = f(old) else { return Err(old) };
                if self.compare_exchange(old, new, set, fetch).is_ok() {
                    return Ok(old);
                }
            }
        }

        pub fn update(&self, set: Ordering, fetch: Ordering, mut f: impl FnMut($t) -> $t) -> $t {
            match self.try_update(set, fetch, |old| Some(f(old))) {
                Ok(old) | Err(old) => old,
            }
        }
    };
}

macro_rules! atomic {
    ($name:ident, $t:ty) => {
        #[derive(Default)]
        #[repr(transparent)]
        pub struct $name(UnsafeCell<$t>);

        unsafe impl Sync for $name {}
        impl RefUnwindSafe for $name {}

        impl $name {
            common_methods!($t);
        }

        impl From<$t> for $name {
            fn from(value: $t) -> Self {
                Self::new(value)
            }
        }

        impl Debug for $name {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                Debug::fmt(&self.load(Ordering::Relaxed), f)
            }
        }
    };
}

macro_rules! integers {
    ($($name:ident $t:ty),*) => {$(
        atomic!($name, $t);

        impl $name {
            fetch_methods! {
                $t, $t, |old, operand|
                fetch_add => old.wrapping_add(operand),
                fetch_sub => old.wrapping_sub(operand),
                fetch_and => old & operand,
                fetch_nand => !(old & operand),
                fetch_or => old | operand,
                fetch_xor => old ^ operand,
                fetch_max => old.max(operand),
                fetch_min => old.min(operand),
            }
        }
    )*};
}

integers!(AtomicI8 i8, AtomicI16 i16, AtomicI32 i32, AtomicI64 i64, AtomicIsize isize);
integers!(AtomicU8 u8, AtomicU16 u16, AtomicU32 u32, AtomicU64 u64, AtomicUsize usize);
atomic!(AtomicBool, bool);

impl AtomicBool {
    fetch_methods! {
        bool, bool, |old, operand|
        fetch_and => old & operand,
        fetch_nand => !(old & operand),
        fetch_or => old | operand,
        fetch_xor => old ^ operand,
    }

    pub fn fetch_not(&self, order: Ordering) -> bool {
        self.fetch_xor(true, order)
    }
}

#[deprecated]
pub const ATOMIC_BOOL_INIT: AtomicBool = AtomicBool::new(false);
#[deprecated]
pub const ATOMIC_ISIZE_INIT: AtomicIsize = AtomicIsize::new(0);
#[deprecated]
pub const ATOMIC_USIZE_INIT: AtomicUsize = AtomicUsize::new(0);

#[repr(transparent)]
pub struct AtomicPtr<T>(UnsafeCell<*mut T>);

unsafe impl<T> Send for AtomicPtr<T> {}
unsafe impl<T> Sync for AtomicPtr<T> {}
impl<T> RefUnwindSafe for AtomicPtr<T> {}

impl<T> AtomicPtr<T> {
    common_methods!(*mut T);

    fetch_methods! {
        *mut T, usize, |old, operand|
        fetch_ptr_add => old.wrapping_add(operand),
        fetch_ptr_sub => old.wrapping_sub(operand),
        fetch_byte_add => old.wrapping_byte_add(operand),
        fetch_byte_sub => old.wrapping_byte_sub(operand),
        fetch_or => (old as usize | operand) as *mut T,
        fetch_and => (old as usize & operand) as *mut T,
        fetch_xor => (old as usize ^ operand) as *mut T,
    }
}

impl<T> Default for AtomicPtr<T> {
    fn default() -> Self {
        AtomicPtr::new(crate::ptr::null_mut())
    }
}

impl<T> From<*mut T> for AtomicPtr<T> {
    fn from(pointer: *mut T) -> Self {
        AtomicPtr::new(pointer)
    }
}

impl<T> Debug for AtomicPtr<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Pointer::fmt(self, f)
    }
}

impl<T> Pointer for AtomicPtr<T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Pointer::fmt(&self.load(Ordering::Relaxed), f)
    }
}
