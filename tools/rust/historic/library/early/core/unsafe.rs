#[lacks(until = "2011-11", rusti, rustrt)];
#[lacks(since = "2012-07", bump_box_refcount)];

#[cfg(since = "2012-07")]
unsafe fn reinterpret_cast<T, U>(source: T) -> U { intrinsics::transmute(ptr::take(source)) }

#[cfg(until = "2012-01")]
unsafe fn reinterpret_cast<T, U>(source: T) -> U {
    if sys::size_of::<T>() != sys::size_of::<U>() { fail "attempt to cast values of differing sizes"; }
    intrinsics::transmute(ptr::take(source))
}

#[cfg(until = "2012-01")] unsafe fn leak<T>(-value: T) { intrinsics::forget(value); }
#[cfg(since = "2012-07")] unsafe fn forget<T>(-value: T) { intrinsics::forget(value); }
#[cfg(since = "2012-07")] unsafe fn transmute<T, U>(-value: T) -> U { intrinsics::transmute(value) }
