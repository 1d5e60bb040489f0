use crate::error::Error;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics;
use crate::ptr::NonNull;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Layout {
    size: usize,
    align: usize,
}

#[derive(Clone, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub struct LayoutError;

#[deprecated]
pub type LayoutErr = LayoutError;

const fn round_up(size: usize, align: usize) -> usize {
    (size + (align - 1)) & !(align - 1)
}

const fn larger(a: usize, b: usize) -> usize {
    if a > b { a } else { b }
}

impl Layout {
    pub const fn from_size_align(size: usize, align: usize) -> Result<Layout, LayoutError> {
        if align.is_power_of_two() && size <= (1 << 63) - align { Ok(Layout { size, align }) } else { Err(LayoutError) }
    }

    pub const unsafe fn from_size_align_unchecked(size: usize, align: usize) -> Layout {
        Layout { size, align }
    }

    pub const fn size(&self) -> usize {
        self.size
    }

    pub const fn align(&self) -> usize {
        self.align
    }

    pub const fn new<T>() -> Layout {
        Layout { size: intrinsics::size_of::<T>(), align: intrinsics::align_of::<T>() }
    }

    pub const fn for_value<T: ?Sized>(value: &T) -> Layout {
        Layout { size: intrinsics::size_of_val::<T>(value), align: intrinsics::align_of_val::<T>(value) }
    }

    pub const fn array<T>(count: usize) -> Result<Layout, LayoutError> {
        Layout::new::<T>().repeat_packed(count)
    }

    pub const fn dangling_ptr(&self) -> NonNull<u8> {
        unsafe { NonNull::new_unchecked(self.align as *mut u8) }
    }

    pub const fn align_to(&self, align: usize) -> Result<Layout, LayoutError> {
        if align.is_power_of_two() {
            Layout::from_size_align(self.size, larger(self.align, align))
        } else {
            Err(LayoutError)
        }
    }

    pub const fn pad_to_align(&self) -> Layout {
        Layout { size: round_up(self.size, self.align), align: self.align }
    }

    // The last element has no padding after it.
    pub const fn repeat(&self, count: usize) -> Result<(Layout, usize), LayoutError> {
        let padded = self.pad_to_align();
        let Ok(all) = padded.repeat_packed(count) else { return Err(LayoutError) };
        let size = if count == 0 { 0 } else { all.size - (padded.size - self.size) };
        Ok((Layout { size, align: self.align }, padded.size))
    }

    pub const fn extend(&self, next: Layout) -> Result<(Layout, usize), LayoutError> {
        let offset = round_up(self.size, next.align);
        match Layout::from_size_align(offset + next.size, larger(self.align, next.align)) {
            Ok(layout) => Ok((layout, offset)),
            Err(error) => Err(error),
        }
    }

    pub const fn repeat_packed(&self, count: usize) -> Result<Layout, LayoutError> {
        match self.size.checked_mul(count) {
            Some(size) => Layout::from_size_align(size, self.align),
            None => Err(LayoutError),
        }
    }

    pub const fn extend_packed(&self, next: Layout) -> Result<Layout, LayoutError> {
        Layout::from_size_align(self.size + next.size, self.align)
    }
}

impl Debug for Layout {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Layout")
            .field("size", &self.size)
            .field("align", &format_args!("{} (1 << {})", self.align, self.align.trailing_zeros()))
            .finish()
    }
}

impl Display for LayoutError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("invalid parameters to Layout::from_size_align")
    }
}

impl Error for LayoutError {}

#[lang = "global_alloc"]
pub unsafe trait GlobalAlloc {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8;
    unsafe fn dealloc(&self, ptr: *mut u8, layout: Layout);

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let block = unsafe { self.alloc(layout) };
        if !block.is_null() {
            unsafe { intrinsics::write_bytes(block, 0, layout.size) };
        }
        block
    }

    unsafe fn realloc(&self, ptr: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        unsafe {
            let block = self.alloc(Layout { size: new_size, align: layout.align });
            if !block.is_null() {
                intrinsics::copy(ptr, block, layout.size.min(new_size));
                self.dealloc(ptr, layout);
            }
            block
        }
    }
}
