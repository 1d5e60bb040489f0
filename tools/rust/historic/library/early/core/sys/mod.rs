#[lacks(type_desc, get_type_desc, refcount)];
#[lacks(until = "2012-01", last_os_error, rusti, rustrt)];
#[impure(until = "2012-01", size_of, log_str)];

#[private] #[cfg(since = "2012-07")] mod locks;
#[cfg(since = "2012-07")] export locks::*;

pure fn size_of<T>() -> uint { intrinsics::size_of::<T>() }

#[cfg(since = "2012-01")] pure fn log_str<T>(value: T) -> str { intrinsics::repr(&value) }
#[cfg(since = "2012-07")] pure fn min_align_of<T>() -> uint { intrinsics::align_of::<T>() }
#[cfg(since = "2012-07")] pure fn pref_align_of<T>() -> uint { intrinsics::align_of::<T>() }

#[cfg(until = "2012-01")] fn align_of<T>() -> uint { intrinsics::align_of::<T>() }
#[cfg(until = "2012-01")] fn unsupervise() { task::unsupervise(); }

// The host collects garbage and grows stacks by itself.
#[cfg(until = "2012-01")] fn do_gc() {}
#[cfg(since = "2012-01", until = "2012-01")] fn set_min_stack(_bytes: uint) {}

#[cfg(since = "2012-01", until = "2012-01")] fn set_exit_status(status: int) { intrinsics::set_exit_status(status); }
