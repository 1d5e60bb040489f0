//! Sizes, and moving values about.

use base::intrinsics;
use cmp::max;

pub fn size_of<T>() -> uint { intrinsics::size_of::<T>() }
pub fn size_of_val<T>(_: &T) -> uint { size_of::<T>() }
pub fn nonzero_size_of<T>() -> uint { max(size_of::<T>(), 1) }
pub fn nonzero_size_of_val<T>(_: &T) -> uint { nonzero_size_of::<T>() }
pub fn min_align_of<T>() -> uint { intrinsics::align_of::<T>() }
pub fn min_align_of_val<T>(_: &T) -> uint { min_align_of::<T>() }

/// LLVM prefers eight bytes for a struct. A small type of one part may be a struct or a plain enum, and its name does
/// not tell which.
pub fn pref_align_of<T>() -> uint {
    let alignment = min_align_of::<T>();
    let name = intrinsics::type_name::<T>();
    let is_small_scalar = "bool char f32 i8 i16 i32 u8 u16 u32".words().any(|scalar| scalar == name);
    if alignment >= 8 || is_small_scalar { return alignment; }
    if size_of::<T>() > alignment && !name.starts_with("[") { return 8; }
    intrinsics::unsupported("the preferred alignment of this type")
}

pub fn pref_align_of_val<T>(_: &T) -> uint { pref_align_of::<T>() }

pub unsafe fn init<T>() -> T { intrinsics::zeroed() }
pub unsafe fn uninit<T>() -> T { intrinsics::uninitialized() }
pub unsafe fn move_val_init<T>(place: &mut T, value: T) { intrinsics::forget(intrinsics::replace(place, value)) }

pub fn swap<T>(left: &mut T, right: &mut T) { intrinsics::swap(left, right) }
pub fn replace<T>(place: &mut T, value: T) -> T { intrinsics::replace(place, value) }
pub fn drop<T>(_value: T) {}

// The machine is little-endian.
macro_rules! byte_orders(($($T:ident: $to_le:ident $from_le:ident $to_be:ident $from_be:ident),*) => ($(
    pub fn $to_le(value: $T) -> $T { value }
    pub fn $from_le(value: $T) -> $T { value }
    pub fn $to_be(value: $T) -> $T { intrinsics::swap_bytes(value) }
    pub fn $from_be(value: $T) -> $T { intrinsics::swap_bytes(value) }
)*))

byte_orders!(
    u16: to_le16 from_le16 to_be16 from_be16,
    u32: to_le32 from_le32 to_be32 from_be32,
    u64: to_le64 from_le64 to_be64 from_be64
)
