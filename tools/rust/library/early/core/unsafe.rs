#[lacks(bump_box_refcount)];

unsafe fn reinterpret_cast<T, U>(source: T) -> U { intrinsics::transmute(ptr::take(source)) }

#[cfg(until = "2012-01")] unsafe fn leak<T>(-value: T) { intrinsics::forget(value); }
#[cfg(since = "2012-07")] unsafe fn forget<T>(-value: T) { intrinsics::forget(value); }
#[cfg(since = "2012-07")] unsafe fn transmute<T, U>(-value: T) -> U { intrinsics::transmute(value) }
