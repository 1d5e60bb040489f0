pub use core::alloc::*;

use crate::heap;
use core::intrinsics::{abort, write_bytes};

pub unsafe fn alloc(layout: Layout) -> *mut u8 {
    heap::try_allocate(layout.size(), layout.align())
}

pub unsafe fn alloc_zeroed(layout: Layout) -> *mut u8 {
    let block = heap::try_allocate(layout.size(), layout.align());
    if !block.is_null() {
        unsafe { write_bytes(block, 0, layout.size()) };
    }
    block
}

pub unsafe fn dealloc(ptr: *mut u8, layout: Layout) {
    unsafe { heap::free(ptr, layout.size()) }
}

pub unsafe fn realloc(ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
    unsafe { heap::try_reallocate(ptr, layout.size(), layout.align(), new_size) }
}

pub fn handle_alloc_error(_layout: Layout) -> ! {
    abort()
}
