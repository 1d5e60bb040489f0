//// 2021: a closure captures only the fields that it uses
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn main() {
    let pair = (D("left"), D("right"));
    let closure = move || pair.1.0.len() + { let _whole = &pair.1; 0 };
    assert_eq!(closure(), 5);
    drop(closure);
    println!("{} is still here", pair.0.0);
}
//~ OUT right
//~ OUT left is still here
//~ OUT left

//// 2018: before 2021 a closure captures whole variables
fn main() {
    let mut pair = (1, 2);
    let mut bump = || pair.0 += 1;
    pair.1 += 1; //~ ERROR E0503
    bump();
}

//// 2021: captures through references, boxes and nested closures
fn main() {
    let mut total = (0, 0);
    let target = &mut total;
    let boxed = Box::new((3, String::from("four")));
    let mut outer = || {
        let mut inner = || target.0 += boxed.0;
        inner();
        inner();
    };
    let text = boxed.1;
    outer();
    assert_eq!((total.0, text.len()), (6, 4));
}

//// 2021: a wildcard captures nothing, but the variable must be initialised
fn main() {
    let text = String::new();
    let ignores = || { let _ = text; };
    drop(text);
    ignores();
    let never: u8;
    let _reads = || { let _ = never; }; //~ ERROR E0381
}

//// 2021: the uses of a closure decide how it can be called
fn twice(f: impl Fn()) { f(); f(); }
fn main() {
    let text = String::new();
    let consumes = || drop(text); //~ ERROR E0525
    twice(consumes);
}
