// A hash table with linear probing. Each slot has a tag, which is 0 when it is empty and else part of its entry's hash.
// The tags suffice to grow the table and to close gaps, so only the comparison of keys is generic.

use crate::collections::TryReserveError;
use alloc::heap;
use core::intrinsics::{copy, offset_mut, wrapping_add, wrapping_mul, wrapping_sub, write_bytes};

pub const NOT_FOUND: usize = !0;

pub struct Table {
    entries: *mut u8,
    tags: *mut u32,
    // Zero or a power of two.
    slots: usize,
    pub len: usize,
    entry_size: u32,
    entry_align: u32,
}

unsafe impl Send for Table {}
unsafe impl Sync for Table {}

// The multiplication spreads the hashes of weak hashers, such as the identity.
pub fn tag_of(hash: u64) -> u32 {
    (wrapping_mul(hash, 0x9e37_79b9_7f4a_7c15) >> 32) as u32 | 1 << 31
}

// Programs print capacities, so they are the ones that rustc's tables have.
fn capacity_of(slots: usize) -> usize {
    if slots == 4 { 3 } else { slots - (slots >> 3) }
}

fn slots_for(capacity: usize) -> usize {
    let mut slots = if capacity == 0 { 0 } else { 4 };
    while capacity_of(slots) < capacity {
        slots <<= 1;
    }
    slots
}

impl Table {
    pub const fn new(entry_size: usize, entry_align: usize) -> Table {
        Table {
            entries: entry_align as *mut u8,
            tags: 4usize as *mut u32,
            slots: 0,
            len: 0,
            entry_size: entry_size as u32,
            entry_align: entry_align as u32,
        }
    }

    pub fn capacity(&self) -> usize {
        capacity_of(self.slots)
    }

    pub fn slots(&self) -> usize {
        self.slots
    }

    #[inline]
    pub fn tag(&self, slot: usize) -> u32 {
        unsafe { *offset_mut(self.tags, slot as isize) }
    }

    pub fn set_tag(&mut self, slot: usize, tag: u32) {
        unsafe { *offset_mut(self.tags, slot as isize) = tag }
    }

    #[inline]
    pub fn entry(&self, slot: usize) -> *mut u8 {
        offset_mut(self.entries, wrapping_mul(slot, self.entry_size as usize) as isize)
    }

    #[inline]
    pub fn wrap(&self, slot: usize) -> usize {
        slot & wrapping_sub(self.slots, 1)
    }

    // The first slot at or after `from` that has the tag, unless an empty one comes first.
    pub fn probe(&self, tag: u32, mut from: usize) -> usize {
        if self.len == 0 {
            return NOT_FOUND;
        }
        loop {
            from = self.wrap(from);
            let found = self.tag(from);
            if found == tag {
                return from;
            }
            if found == 0 {
                return NOT_FOUND;
            }
            from = wrapping_add(from, 1);
        }
    }

    pub fn empty_slot(&self, from: usize) -> usize {
        let mut slot = self.wrap(from);
        while self.tag(slot) != 0 {
            slot = self.wrap(wrapping_add(slot, 1));
        }
        slot
    }

    // Takes a slot for a new entry, which the caller writes.
    pub fn claim(&mut self, tag: u32) -> usize {
        if self.len == self.capacity() {
            self.reserve(1);
        }
        let slot = self.empty_slot(tag as usize);
        self.set_tag(slot, tag);
        self.len += 1;
        slot
    }

    // Gives up a slot whose entry was moved out. Later entries that had to pass it move back.
    pub fn release(&mut self, mut hole: usize) {
        let mut slot = self.wrap(hole + 1);
        while self.tag(slot) != 0 {
            let tag = self.tag(slot);
            if self.wrap(wrapping_sub(slot, tag as usize)) >= self.wrap(wrapping_sub(slot, hole)) {
                self.set_tag(hole, tag);
                unsafe { copy(self.entry(slot), self.entry(hole), self.entry_size as usize) };
                hole = slot;
            }
            slot = self.wrap(slot + 1);
        }
        self.set_tag(hole, 0);
        self.len -= 1;
    }

    // An empty table with the given number of slots.
    pub fn with_slots(&self, slots: usize) -> Table {
        let entries = heap::allocate(slots * self.entry_size as usize, self.entry_align as usize);
        let tags = heap::allocate(slots << 2, 4);
        unsafe { write_bytes(tags, 0, slots << 2) };
        Table {
            entries,
            tags: tags as *mut u32,
            slots,
            len: 0,
            entry_size: self.entry_size,
            entry_align: self.entry_align,
        }
    }

    fn resize(&mut self, capacity: usize) {
        let mut resized = self.with_slots(slots_for(capacity));
        let mut slots = self.occupied();
        while slots.remaining != 0 {
            let old = slots.advance();
            let new = resized.empty_slot(self.tag(old) as usize);
            resized.set_tag(new, self.tag(old));
            unsafe { copy(self.entry(old), resized.entry(new), self.entry_size as usize) };
        }
        resized.len = self.len;
        *self = resized;
    }

    #[cold]
    pub fn reserve(&mut self, additional: usize) {
        if additional >> 56 != 0 {
            panic!("Hash table capacity overflow");
        }
        if self.len + additional > self.capacity() {
            self.resize(self.len + additional);
        }
    }

    pub fn try_reserve(&mut self, additional: usize) -> Result<(), TryReserveError> {
        if additional >> 40 != 0 {
            return Err(TryReserveError::CAPACITY_OVERFLOW);
        }
        self.reserve(additional);
        Ok(())
    }

    pub fn shrink_to(&mut self, capacity: usize) {
        let capacity = capacity.max(self.len);
        if capacity < self.capacity() {
            self.resize(capacity);
        }
    }

    pub fn occupied(&self) -> Occupied {
        Occupied { entries: self.entries, tags: self.tags, next: 0, remaining: self.len }
    }
}

// It frees the memory only. The owner drops the entries.
impl Drop for Table {
    fn drop(&mut self) {
        unsafe {
            heap::free(self.entries, self.slots * self.entry_size as usize);
            heap::free(self.tags as *mut u8, self.slots << 2);
        }
    }
}

// A walk over the slots that hold entries.
#[derive(Clone, Copy)]
pub struct Occupied {
    pub entries: *mut u8,
    tags: *mut u32,
    next: usize,
    pub remaining: usize,
}

unsafe impl Send for Occupied {}
unsafe impl Sync for Occupied {}

impl Occupied {
    // An entry must remain.
    pub fn advance(&mut self) -> usize {
        while unsafe { *offset_mut(self.tags, self.next as isize) } == 0 {
            self.next = wrapping_add(self.next, 1);
        }
        self.remaining = wrapping_sub(self.remaining, 1);
        self.next = wrapping_add(self.next, 1);
        wrapping_sub(self.next, 1)
    }
}
