//// 2021: uses after a move
struct Pair { left: String, right: String }
fn whole(text: String) {
    let other = text;
    println!("{text}"); //~ ERROR E0382
}
fn partial(pair: Pair) {
    let left = pair.left;
    let right = pair.right;
    drop(pair); //~ ERROR E0382
}
fn in_loop(text: String) {
    for _ in 0..2 {
        drop(text); //~ ERROR E0382
    }
}
fn into_closure(text: String) {
    let keep = move || text.len();
    let again = || { //~ ERROR E0382
        text.len()
    };
}
fn assigned_in_part(mut pair: Pair) {
    drop(pair);
    pair.left = String::new(); //~ ERROR E0382
}
fn called_twice(action: impl FnOnce()) {
    action();
    action(); //~ ERROR E0382
}
fn by_pattern(name: Option<String>) {
    if let Some(inner) = name {}
    name.is_some(); //~ ERROR E0382
}
fn by_loop(names: Vec<String>) {
    for name in names {}
    names.len(); //~ ERROR E0382
}
fn main() {}

//// 2021: what is moved can be assigned again, and the rest stays usable
fn main() {
    let mut boxed = Box::new((String::from("a"), String::from("b")));
    drop(boxed.0);
    assert_eq!(boxed.1, "b");
    boxed.0 = String::from("c");
    let all = *boxed;
    *boxed = all;
    let words = [String::from("x"), String::from("y"), String::from("z")];
    let [first, ..] = words;
    let [_, rest @ ..] = words;
    let _ = words;
    assert_eq!((first.len(), rest.len(), boxed.0.as_str()), (1, 2, "c"));
}

//// 2021: elements of an array move one by one
fn main() {
    let words = [String::new(), String::new(), String::new()];
    let [_, middle, _] = words;
    let [_, rest @ ..] = words; //~ ERROR E0382
}

//// 2021: variables without a value
struct Point { x: u8 }
fn never() {
    let count: u8;
    count + 1; //~ ERROR E0381
}
fn sometimes(flag: bool) {
    let count;
    if flag { count = 1; }
    println!("{count}"); //~ ERROR E0381
}
fn in_part() {
    let point: Point;
    point.x = 1; //~ ERROR E0381
}
fn captured() {
    let count: u8;
    let read = || count; //~ ERROR E0381
}
fn main() {}

//// 2021: places that cannot be left empty
struct Guard { name: String }
impl Drop for Guard { fn drop(&mut self) {} }
static NAME: String = String::new();
fn behind_reference(name: &String) -> String { *name } //~ ERROR E0507
fn matched(name: &Option<String>) {
    match *name { //~ ERROR E0507
        Some(inner) => {}
        None => {}
    }
}
fn by_method(name: &Option<String>) { name.unwrap(); } //~ ERROR E0507
fn indexed(names: Vec<String>) { let first = names[0]; } //~ ERROR E0507
fn in_array(names: [String; 2], index: usize) { let one = names[index]; } //~ ERROR E0508
fn with_destructor(guard: Guard) { let name = guard.name; } //~ ERROR E0509
fn from_static() { let name = NAME; } //~ ERROR E0507
fn from_closure(name: String) -> impl Fn() { move || drop(name) } //~ ERROR E0507
fn in_guard(name: Option<String>) {
    match name {
        Some(inner) if { drop(inner); true } => {} //~ ERROR E0507
        _ => {}
    }
}
fn main() {}

//// 2021: what is not declared mutable
use std::{collections::HashMap, rc::Rc};
static LIMIT: u8 = 0;
fn twice() {
    let count = 0;
    count = 1; //~ ERROR E0384
}
fn in_loop() {
    let count;
    loop { count = 1; } //~ ERROR E0384
}
fn argument(count: u8) { count += 1; } //~ ERROR E0384
fn field(pair: (u8, u8)) { pair.0 = 1; } //~ ERROR E0594
fn borrowed(list: Vec<u8>) { list.push(1); } //~ ERROR E0596
fn borrowed_often(list: Vec<u8>) { //~ ERROR E0596
    list.push(1);
    list.push(2);
}
fn shared(list: &Vec<u8>, count: &u8) {
    list.push(1); //~ ERROR E0596
    *count = 1; //~ ERROR E0594
}
fn counted(count: Rc<u8>) { *count = 1; } //~ ERROR E0594
fn mapped(map: &mut HashMap<u8, u8>) { map[&0] = 1; } //~ ERROR E0594
fn global() { LIMIT = 1; } //~ ERROR E0594
fn captured(count: u8) {
    let mut bump = || {
        count += 1; //~ ERROR E0594
    };
}
fn closure_itself(mut count: u8) {
    let bump = || count += 1;
    bump(); //~ ERROR E0596
}
fn in_fn_closure(mut count: u8) -> impl Fn() { move || count += 1 } //~ ERROR E0594
fn through_reference(count: &mut u8) { (|| *count += 1)(); }
fn main() {}
