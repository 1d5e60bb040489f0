// The allocator. Each size class has a list of free blocks, and new blocks are cut from the end of memory. Callers give
// the size when they free, so blocks have no header. Sizes step by 16 up to 256, and double from there.

use core::intrinsics::{abort, copy, leading_zeros, memory_grow, offset_mut, unsupported};

const PAGE_BITS: usize = 16;
const LARGEST_BLOCK: usize = 1 << 31;

static mut FREE_LISTS: [usize; 40] = [0; 40];
static mut NEXT: usize = 0;
static mut END: usize = 0;

fn block_size(size: usize) -> usize {
    if size <= 256 { (size + 15) & !15 } else { 1 << (64 - leading_zeros(size - 1)) }
}

fn free_list(size: usize) -> *mut usize {
    let class = if size <= 256 { (size + 15) >> 4 } else { 72 - leading_zeros(size - 1) as usize };
    offset_mut(&raw mut FREE_LISTS as *mut usize, class as isize)
}

#[inline(never)]
unsafe fn cut(size: usize, align: usize) -> usize {
    unsafe {
        loop {
            let start = (NEXT + (align - 1)) & !(align - 1);
            if start + size <= END {
                NEXT = start + size;
                return start;
            }
            // Growing is slow in engines, so the heap grows by an eighth at least.
            let pages = ((size + align + (END >> 3)) >> PAGE_BITS) + 1;
            let added = memory_grow(pages);
            if added == 0 {
                return 0;
            }
            if added != END {
                NEXT = added;
            }
            END = added + (pages << PAGE_BITS);
        }
    }
}

// Gives null when memory is used up. A block of no bytes takes no memory.
pub fn try_allocate(size: usize, align: usize) -> *mut u8 {
    if size == 0 {
        return align as *mut u8;
    }
    if size > LARGEST_BLOCK {
        return 0usize as *mut u8;
    }
    unsafe {
        let list = free_list(size);
        let block = *list;
        if block == 0 || block & (align - 1) != 0 {
            return cut(block_size(size), align) as *mut u8;
        }
        *list = *(block as *const usize);
        block as *mut u8
    }
}

pub fn allocate(size: usize, align: usize) -> *mut u8 {
    let block = try_allocate(size, align);
    if block as usize == 0 {
        out_of_memory(size);
    }
    block
}

pub unsafe fn free(block: *mut u8, size: usize) {
    if size != 0 {
        let list = free_list(size);
        unsafe {
            *(block as *mut usize) = *list;
            *list = block as usize;
        }
    }
}

pub unsafe fn try_reallocate(block: *mut u8, size: usize, align: usize, new_size: usize) -> *mut u8 {
    if new_size <= LARGEST_BLOCK && block_size(size) == block_size(new_size) {
        return block;
    }
    let moved = try_allocate(new_size, align);
    if moved as usize != 0 {
        unsafe {
            copy(block, moved, if size < new_size { size } else { new_size });
            free(block, size);
        }
    }
    moved
}

#[cold]
pub fn out_of_memory(size: usize) -> ! {
    // No machine has a terabyte to give, so such a request ends the program with rustc too.
    if size >> 40 != 0 {
        abort();
    }
    unsupported("programs that need this much memory")
}
