//// 2021: common functions of C, and those that the program exports
use std::ffi::{c_char, c_int};
extern "C" {
    fn abs(value: c_int) -> c_int;
    fn strlen(text: *const c_char) -> usize;
    #[link_name = "pow"]
    fn power(base: f64, exponent: f64) -> f64;
    fn doubled(value: &u8) -> u8;
}
mod exports {
    #[no_mangle]
    extern "C" fn doubled(value: &u8) -> u8 {
        value * 2
    }
}
fn main() {
    let by_pointer: unsafe extern "C" fn(c_int) -> c_int = abs;
    let results = unsafe { (by_pointer(-3), strlen(c"four".as_ptr()), power(2.0, 3.0), doubled(&4)) };
    assert_eq!(results, (3, 4, 8.0, 8));
}

//// 2021: any other foreign function is refused
extern "C" {
    fn getppid() -> i32;
}
fn main() {
    unsafe { getppid() };
}
//~ UNSUPPORTED

//// 2021: files in the temporary directory
use std::{env, fs};
fn main() -> std::io::Result<()> {
    let folder = env::temp_dir().join("proofbook-surroundings");
    fs::create_dir_all(&folder)?;
    fs::write(folder.join("note"), "kept")?;
    assert_eq!(fs::read_to_string(folder.join("note"))?, "kept");
    fs::remove_dir_all(&folder)?;
    assert!(!folder.exists());
    Ok(())
}
