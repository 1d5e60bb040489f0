#[lacks(until = "2012-01", rusti)];
#[lacks(since = "2012-07", memset)];
#[impure(until = "2012-01", addr_of, mut_addr_of, null)];

// The emitter gives the address of the argument itself, whatever its mode.
#[lang = "addr_of"]
pure fn addr_of<T>(value: T) -> *T { transmute(&value) }

#[lang = "mut_addr_of"]
pure fn mut_addr_of<T>(value: T) -> *mut T { transmute(&value) }

pure fn null<T>() -> *T { transmute(intrinsics::null::<T>()) }
fn offset<T>(pointer: *T, count: uint) -> *T { intrinsics::offset(pointer, count as int) }

#[cfg(since = "2012-01")]
fn mut_offset<T>(pointer: *mut T, count: uint) -> *mut T { transmute(offset::<T>(transmute(pointer), count)) }

// Moves out of a place whose owner will be forgotten.
#[private]
pure fn take<T>(place: T) -> T { intrinsics::read(addr_of(place)) }

#[private]
#[cfg(since = "2012-07")]
mod july {
    fn const_offset<T>(pointer: *const T, count: uint) -> *const T { offset::<T>(transmute(pointer), count) }
    pure fn is_null<T>(pointer: *const T) -> bool { transmute::<*const T, *T>(pointer) == null() }
    pure fn is_not_null<T>(pointer: *const T) -> bool { !is_null(pointer) }

    unsafe fn position<T>(start: *T, is_wanted: fn(T) -> bool) -> uint {
        let mut index = 0u;
        while !is_wanted(*offset(start, index)) { index += 1u; }
        index
    }

    unsafe fn buf_len<T>(start: **T) -> uint { position(start, |pointer| pointer == null()) }

    unsafe fn memcpy<T>(target: *T, source: *T, count: uint) { memmove(target, source, count); }

    unsafe fn memmove<T>(target: *T, source: *T, count: uint) {
        let mut values = vec::unsafe::from_buf(source, count);
        for uint::range(0u, count) |index| {
            intrinsics::write::<T>(transmute(offset(target, index)), intrinsics::vec_take(&mut values, index));
        }
    }

    impl extensions<T> for *T {
        pure fn is_null() -> bool { is_null(self) }
        pure fn is_not_null() -> bool { is_not_null(self) }
    }
}
#[cfg(since = "2012-07")] export july::*;
