// A block of memory that grows. It is given its elements' size and alignment, so that one copy serves all types.

use crate::collections::{TryReserveError, TryReserveErrorKind};
use crate::heap;
use core::alloc::Layout;
use core::intrinsics::{add_with_overflow, mul_with_overflow};

// The values above the range give `Option<Vec<T>>` and `Cow<str>` their tags. Elements without size have capacity 0.
#[rustc_layout_scalar_valid_range_end(0x7fff_ffff_ffff_ffff)]
pub(crate) struct Capacity(pub usize);
pub(crate) struct Buffer {
    pub capacity: Capacity,
    pub start: *mut u8,
}

unsafe impl Send for Buffer {}
unsafe impl Sync for Buffer {}

#[track_caller]
pub(crate) fn capacity_overflow() -> ! {
    panic!("capacity overflow")
}

pub(crate) fn checked_size(count: usize, size: usize) -> usize {
    let (bytes, overflowed) = mul_with_overflow(count, size);
    if overflowed || (bytes as isize) < 0 {
        capacity_overflow();
    }
    bytes
}

impl Buffer {
    pub const fn new(start: *mut u8, capacity: usize) -> Buffer {
        Buffer { capacity: unsafe { Capacity(capacity) }, start }
    }

    pub fn set_capacity(&mut self, capacity: usize, size: usize, align: usize) {
        if size == 0 {
            return;
        }
        let bytes = checked_size(capacity, size);
        let start = unsafe { heap::try_reallocate(self.start, self.capacity.0 * size, align, bytes) };
        if start as usize == 0 {
            heap::out_of_memory(bytes);
        }
        *self = Buffer::new(start, capacity);
    }

    // Programs print capacities, so they grow as rustc's do.
    fn next_capacity(&self, needed: usize, size: usize) -> usize {
        let smallest = if size == 1 {
            8
        } else if size <= 1024 {
            4
        } else {
            1
        };
        let doubled = if self.capacity.0 << 1 > smallest { self.capacity.0 << 1 } else { smallest };
        if needed > doubled { needed } else { doubled }
    }

    #[cold]
    pub fn grow(&mut self, len: usize, additional: usize, size: usize, align: usize, exact: bool) {
        let (needed, overflowed) = add_with_overflow(len, additional);
        if overflowed {
            capacity_overflow();
        }
        self.set_capacity(if exact { needed } else { self.next_capacity(needed, size) }, size, align);
    }

    pub fn try_grow(
        &mut self,
        len: usize,
        additional: usize,
        element: Layout,
        exact: bool,
    ) -> Result<(), TryReserveError> {
        let needed = len.checked_add(additional).ok_or(TryReserveError::CAPACITY_OVERFLOW)?;
        let capacity = if exact { needed } else { self.next_capacity(needed, element.size()) };
        let layout = element.repeat_packed(capacity).or(Err(TryReserveError::CAPACITY_OVERFLOW))?;
        let old_size = self.capacity.0 * element.size();
        let start = unsafe { heap::try_reallocate(self.start, old_size, layout.align(), layout.size()) };
        if start.is_null() {
            return Err(TryReserveError { kind: TryReserveErrorKind::AllocError { layout, non_exhaustive: () } });
        }
        *self = Buffer::new(start, capacity);
        Ok(())
    }
}
