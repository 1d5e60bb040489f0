//// 2012-01: a type that grows for ever
fn grow<T: copy>(value: T) { grow(some(value)); }
fn main() { grow(1); } //~ UNSUPPORTED grows without end

//// 2012-01: a type that doubles for ever
fn grow<T: copy>(value: T) { grow((value, value)); }
fn main() { grow(1); } //~ UNSUPPORTED grows without end

//// 2014-05: a vector beyond the limit
fn main() { Vec::from_elem(1 << 40, 0u8); } //~ UNSUPPORTED out of memory

//// 2012-07: a string that doubles for ever
fn main() { let mut text = "x"; loop { text += text; } } //~ UNSUPPORTED out of memory

//// 2014-05: names and strings that mean something to JavaScript mean nothing here
struct Object { constructor: int, __proto__: int, toString: &'static str }
trait Function { fn constructor(&self) -> int; }
impl Function for Object { fn constructor(&self) -> int { self.constructor + self.__proto__ } }
fn eval(machine: int, undefined: int) -> int { machine + undefined }
fn main() {
    let globalThis = Object { constructor: 1, __proto__: 2, toString: "\"; throw 1; //\x01(0\x01\u2028${x}`" };
    println!("{} {}", eval((&globalThis as &Function).constructor(), 4), globalThis.toString.len());
}
//> 7 26

//// 2011-11: nor do the names of methods and fields
obj thing(__proto__: int) { fn constructor() -> int { __proto__ } fn hasOwnProperty() -> int { 2 } }
fn main() { let t = thing(1); std::io::println(#fmt("%d", t.constructor() + t.hasOwnProperty())); }
//> 3
