//// 2021: a literal takes its type from a later use
fn main() {
    let small = 200;
    let byte: u8 = small;
    assert_eq!(std::mem::size_of_val(&small), 1);
    assert_eq!(byte, 200);
}

//// 2021: a cast does not decide the type of its operand
fn main() {
    let number = 1;
    let wide = number as u64;
    assert_eq!(std::mem::size_of_val(&number), 4);
    assert_eq!(wide, 1);
}
