// The C types of 64-bit Linux.

#[lacks(since = "2012-01", enum, void_private, void_private2)];

type c_int = i32;
type long = int;
type unsigned = u32;
type ulong = uint;
type intptr_t = uint;
type uintptr_t = uint;
type uint32_t = u32;
type size_t = uint;
type ssize_t = int;
type off_t = uint;
type fd_t = i32;
type pid_t = i32;

#[cfg(since = "2012-01")] type c_uint = u32;
#[cfg(since = "2012-01")] type longlong = i64;
#[cfg(since = "2012-01")] type ulonglong = u64;
#[cfg(since = "2012-01")] type c_float = f32;
#[cfg(since = "2012-01")] type c_double = f64;
#[cfg(since = "2012-01")] enum void {}
