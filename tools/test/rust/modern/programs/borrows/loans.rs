//// 2021: accesses that conflict with a loan
fn two_mutable(mut text: String) {
    let first = &mut text;
    let second = &mut text; //~ ERROR E0499
    first.clear();
}
fn while_iterating(mut list: Vec<u8>) {
    for item in &list {
        list.push(*item); //~ ERROR E0502
    }
}
fn read(mut count: u8) {
    let alias = &mut count;
    let copy = count; //~ ERROR E0503
    *alias = copy;
}
fn moved(text: String) {
    let alias = &text;
    drop(text); //~ ERROR E0505
    alias.len();
}
fn assigned(mut text: String) {
    let alias = &text;
    text = String::new(); //~ ERROR E0506
    alias.len();
}
fn closures(count: &mut u8) {
    let mut first = || *count = 1;
    let mut second = || *count = 2; //~ ERROR E0524
    first();
}
fn closure_after_borrow(count: &mut u8) {
    let alias = &*count;
    let mut set = || *count = 1; //~ ERROR E0500
    drop(alias);
}
fn borrow_after_closure(count: &mut u8) {
    let mut set = || *count = 1;
    let alias = &*count; //~ ERROR E0501
    set();
}
fn in_guard(mut value: Option<u8>) {
    match value {
        Some(_) if { value = None; false } => {} //~ ERROR E0510
        _ => {}
    }
}
fn conditional_return(list: &mut Vec<u8>) -> &u8 {
    if let Some(first) = list.first() { return first; }
    list.push(0); //~ ERROR E0502
    &list[0]
}
fn main() {}

//// 2021: a loan ends with its last use, and disjoint places do not conflict
struct Node { value: u8, next: Option<Box<Node>> }
fn main() {
    let mut list = vec![1, 2];
    let first = &list[0];
    assert_eq!(*first, 1);
    list.push(list.len());
    let mut pair = (1, 2);
    let (left, right) = (&mut pair.0, &mut pair.1);
    std::mem::swap(left, right);
    let mut bump = || pair.0 += 1;
    let other = &pair.1;
    bump();
    assert_eq!(*other, 1);
    if let [head, .., last] = &mut list[..] { std::mem::swap(head, last); }
    let mut node = Node { value: 0, next: Some(Box::new(Node { value: 1, next: None })) };
    let mut cursor = &mut node;
    while let Some(next) = &mut cursor.next {
        next.value += 1;
        cursor = next;
    }
    assert_eq!((list, node.next.unwrap().value), (vec![2, 2, 1], 2));
}

//// 2018: before edition 2021 a closure borrows the whole variable
fn main() {
    let mut pair = (1, 2);
    let mut bump = || pair.0 += 1;
    let other = &pair.1; //~ ERROR E0502
    bump();
}

//// 2021: values that die while they are lent
struct Guard<'a>(&'a mut u8);
impl Drop for Guard<'_> { fn drop(&mut self) {} }
fn inner_scope() {
    let alias;
    {
        let count = 1;
        alias = &count; //~ ERROR E0597
    }
    drop(alias);
}
fn temporary() {
    let word = String::new().as_str(); //~ ERROR E0716
    word.len();
}
fn returned() -> &'static str {
    let text = String::new();
    &text //~ ERROR E0515
}
fn returned_temporary() -> &'static str { String::new().as_str() } //~ ERROR E0515
fn closure(count: u8) -> impl Fn() -> u8 { || count } //~ ERROR E0373
fn future(count: u8) -> impl std::future::Future<Output = u8> { async { count } } //~ ERROR E0373
fn destructor<'a>(guard: Guard<'a>) -> &'a mut u8 { &mut *guard.0 } //~ ERROR E0713
fn drop_order() {
    let guard;
    let mut count = 0;
    guard = Guard(&mut count); //~ ERROR E0597
}
fn boxed_trait() {
    let shown: Box<dyn std::fmt::Debug>;
    let count = 0;
    shown = Box::new(&count); //~ ERROR E0597
}
fn main() {}

//// 2021: the library's containers may outlive what their references point to
fn main() {
    let (mut list, boxed, shared);
    let count = 1;
    list = Vec::new();
    list.push(&count);
    boxed = Box::new(&count);
    shared = std::rc::Rc::new(&count);
    let constant: &'static Option<u8> = &Some(1 + 2);
    assert_eq!(*list[0] + **boxed + **shared, constant.unwrap());
}

//// 2021: the temporaries of a block's last expression outlive its variables
fn length() -> usize {
    let cell = std::cell::RefCell::new(String::new());
    cell.borrow().len() //~ ERROR E0597
}
fn main() {}

//// 2024: the temporaries of a block's last expression die before its variables
fn main() {
    let length = {
        let cell = std::cell::RefCell::new(String::new());
        cell.borrow().len()
    };
    assert_eq!(length, 0);
}
