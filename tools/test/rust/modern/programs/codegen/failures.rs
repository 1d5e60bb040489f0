//// 2021: the other fields and elements are dropped after a destructor panics
struct Noisy(u8);
impl Drop for Noisy {
    fn drop(&mut self) {
        print!("{} ", self.0);
        assert_ne!(self.0, 2);
    }
}
fn main() {
    let result = std::panic::catch_unwind(|| drop((Box::new([Noisy(1), Noisy(2), Noisy(3)]), Noisy(4))));
    println!("{}", result.is_err()); //~ OUT 1 2 3 4 true
}
//// 2021: overflow panics
fn main() {
    let mut product = 1u64;
    for factor in 1.. { product *= factor } //~ PANIC attempt to multiply with overflow
}
//// 2021: endless recursion is the program's failure
fn dive(depth: u64) -> u64 { if depth == 0 { 0 } else { dive(depth + 1) + 1 } }
fn main() { dive(1); } //~ PANIC overflow
//// 2021: so is a frame that is larger than the stack
fn main() { std::hint::black_box(&[std::hint::black_box(1u8); 20_000_000]); } //~ PANIC overflow
//// 2021: a null pointer is caught where it is read
fn main() {
    let pointer: *const i32 = std::hint::black_box(std::ptr::null());
    println!("{:?}", &raw const *pointer); //~ OUT 0x0
    println!("{}", unsafe { *pointer }); //~ PANIC null pointer dereference occurred
}
