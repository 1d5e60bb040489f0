//! Getting round the type system.

#![lacks(bump_box_refcount)]

use base::intrinsics;

pub unsafe fn forget<T>(value: T) { intrinsics::forget(value) }

#[lang = "transmute"]
pub unsafe fn transmute<T, U>(value: T) -> U { intrinsics::transmute(value) }

pub unsafe fn transmute_copy<T, U>(value: &T) -> U { intrinsics::transmute(intrinsics::read(value as *T)) }
#[deprecated = "use `Cell`, `RefCell` or `Unsafe`"]
pub unsafe fn transmute_mut<'a, T>(value: &'a T) -> &'a mut T { intrinsics::transmute(value) }
pub unsafe fn transmute_mut_unsafe<T>(pointer: *T) -> *mut T { pointer as *mut T }
pub unsafe fn transmute_lifetime<'a, 'b, T>(value: &'a T) -> &'b T { intrinsics::transmute(value) }
pub unsafe fn transmute_mut_lifetime<'a, 'b, T>(value: &'a mut T) -> &'b mut T { intrinsics::transmute(value) }
pub unsafe fn copy_lifetime<'a, S, T>(_: &'a S, value: &T) -> &'a T { transmute_lifetime(value) }
pub unsafe fn copy_mut_lifetime<'a, S, T>(_: &'a mut S, value: &mut T) -> &'a mut T { transmute_mut_lifetime(value) }
pub unsafe fn copy_lifetime_vec<'a, S, T>(_: &'a [S], value: &T) -> &'a T { transmute_lifetime(value) }
