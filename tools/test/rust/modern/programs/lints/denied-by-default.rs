//// 2021: operations that are known to panic
const LAST: usize = 3;
fn main() {
    let mut byte = 255u8;
    byte += 1; //~ ERROR arithmetic_overflow
    let zero = 1 - 1;
    let _ = std::env::args().len() / zero; //~ ERROR unconditional_panic
    let _ = [1, 2, 3][LAST]; //~ ERROR unconditional_panic
    let _ = 1u32 << 32; //~ ERROR arithmetic_overflow
}

//// 2021: a borrowed variable is not followed, and neither is a branch that is never taken
fn main() {
    if false {
        let _ = 255u8 + 1;
    }
    let byte = 255u8;
    assert_eq!(byte, 255);
    let _ = byte + 1;
}
//~ PANIC attempt to add with overflow

//// 2021: literals out of range
fn main() {
    let _fine = (-128i8, 255u8, 3e38f32);
    let _ = 128i8; //~ ERROR overflowing_literals
    let _ = 4e38f32; //~ ERROR overflowing_literals
    let _ = 3_000_000_000; //~ ERROR overflowing_literals
}

//// 2021: an allowed literal wraps
#[allow(overflowing_literals)]
fn main() {
    assert_eq!(257u8, 1);
}

//// 2024: references to mutable statics
static mut LOG: Vec<u8> = Vec::new();
static mut COUNT: u8 = 0;
fn main() {
    unsafe {
        COUNT += 1;
        LOG.push(COUNT); //~ ERROR static_mut_refs
        println!("{}", COUNT); //~ ERROR static_mut_refs
    }
}

//// 2021: code that cannot do what it means
use std::sync::{Mutex, atomic::{AtomicU8, Ordering}};
fn main() {
    let pointer = &1 as *const i32 as *mut i32;
    unsafe { *pointer = 2 }; //~ ERROR invalid_reference_casting
    let _ = unsafe { *std::ptr::null::<u8>() }; //~ ERROR deref_nullptr
    let lock = Mutex::new(());
    let _ = lock.lock().unwrap(); //~ ERROR let_underscore_lock
    AtomicU8::new(0).load(Ordering::Release); //~ ERROR invalid_atomic_ordering
    drop(std::mem::ManuallyDrop::new(String::new())); //~ ERROR undropped_manually_drops
}

//// 2021: code that relies on the fallback of a value that never comes
fn make<T: Default>() -> Option<T> {
    Some(T::default())
}
fn relies() -> Option<()> { //~ ERROR dependency_on_unit_never_type_fallback
    make()?;
    None
}
fn main() {
    if true {
        unsafe { std::mem::zeroed() } //~ ERROR never_type_fallback_flowing_into_unsafe
    } else {
        return;
    };
}

//// 2021: a variant with the name of an associated type
enum Reply {
    Error,
}
impl TryFrom<u8> for Reply {
    type Error = ();
    fn try_from(_: u8) -> Result<Self, Self::Error> { //~ ERROR ambiguous_associated_items
        Err(())
    }
}
fn main() {}

//// 2021: a null argument, and an empty C struct in a transparent one
#[repr(C)]
struct Empty([u8; 0]);
#[repr(transparent)]
struct Wrapper(u8, Empty); //~ ERROR repr_transparent_non_zst_fields
fn main() {
    let _: u8 = unsafe { std::ptr::read(std::ptr::null()) }; //~ ERROR invalid_null_arguments
}
