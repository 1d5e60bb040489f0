//// 2014-05: a supertrait's impl may have a parameter that only its bounds determine
trait Encodes<Format> {}
trait Counted { fn count(&self) -> uint; }
trait Listed: Counted {}
struct Table<K> { key: K }
impl<Format, K: Encodes<Format>> Counted for Table<K> { fn count(&self) -> uint { std::mem::size_of::<Format>() } }
impl<Format, K: Encodes<Format>> Listed for Table<K> {}
impl Encodes<u32> for char {}
fn count_of<L: Listed>(list: L) -> uint { list.count() }
fn main() { println!("{}", count_of(Table { key: 'k' })); } //> 4

//// 2014-05: a hash map is a container wherever it is a map
extern crate collections;
fn size_of<M: Map<int, int>>(map: &M) -> uint { map.len() }
fn main() {
    let mut map = collections::HashMap::new();
    map.insert(1, 2);
    println!("{}", size_of(&map)); //> 1
}

//// 2014-05: an impl that only the real library had is not the program's fault
fn consume<T: Drop>(_: T) {}
fn main() { consume(vec!(1)); } //~ UNSUPPORTED the impl of `Drop` for `Vec`

//// 2014-05: an impl that no library had is the program's fault
fn consume<T: Drop>(_: T) {}
fn main() { consume(Some(1)); } //~ ERROR trait: does not implement `Drop`

//// 2014-05: an impl cannot rely on defaults that the real trait lacked
struct Name;
impl ToCStr for Name { //~ UNSUPPORTED own impl of `ToCStr`
    unsafe fn to_c_str_unchecked(&self) -> std::c_str::CString { "name".to_c_str() }
}
fn main() {}

//// 2014-05: replacing the default of a type parameter is experimental
struct Id;
impl std::hash::Hash<int> for Id { //~ ERROR type: `default_type_params`
    fn hash(&self, _: &mut int) {}
}
fn main() {}

//// 2014-05: the lifetime of an object does not bind the struct that holds it
struct Printer<'a> { output: &'a mut Writer }
trait Prints<P> { fn print(&self, printer: &mut P); }
fn render<'a, T: Prints<Printer<'a>>>(value: &T) {
    let mut memory = std::io::MemWriter::new();
    value.print(&mut Printer { output: &mut memory });
}
fn main() {}

//// 2014-05: the operators of a SIMD vector are not built
#![feature(simd)]
#[simd] struct Pair(f32, f32);
fn main() { Pair(1.0, 2.0) + Pair(3.0, 4.0); } //~ UNSUPPORTED `#[simd]`

//// 2012-07: a bound tells no type before the end of the function
iface source<T> { fn get() -> T; }
impl of source<{size: int}> for bool { fn get() -> {size: int} { {size: 1} } }
fn fetch<T, S: source<T>>(from: S) -> T { from.get() }
fn main() {
    let whole = fetch(true);
    let size = fetch(true).size; //~ ERROR type: must be known
}
