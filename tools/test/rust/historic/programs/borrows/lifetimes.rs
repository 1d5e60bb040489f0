//// 2014-05: a result may borrow from the argument that shares its lifetime
struct Shelf { top: int, bottom: int }
fn larger<'a>(shelf: &'a Shelf, _hint: &int) -> &'a int {
    if shelf.top > shelf.bottom { &shelf.top } else { &shelf.bottom }
}
fn main() {
    let shelf = Shelf { top: 3, bottom: 8 };
    let found;
    {
        let hint = 0;
        found = larger(&shelf, &hint);
    }
    println!("{}", *found); //> 8
}

//// 2014-05: a result cannot borrow from a local
fn fresh<'a>() -> &'a int {
    let count = 1;
    &count //~ ERROR lifetime: `count` does not live long enough
}
fn main() { fresh(); }

//// 2014-05: two unnamed lifetimes are different
struct Shelf { top: int }
fn top(shelf: &Shelf) -> &int {
    &shelf.top //~ ERROR lifetime: valid only for the unnamed lifetime in `shelf`
}
fn main() {}

//// 2014-05: a reference cannot leave the block of its owner through a call
fn either<'a>(left: &'a int, _right: &'a int) -> &'a int { left }
fn main() {
    let outer = 1;
    let kept = {
        let inner = 2;
        either(&outer,
               &inner) //~ ERROR lifetime: `inner` does not live long enough
    };
}

//// 2014-05: a temporary ends with its statement
fn main() {
    let text = "abc".to_owned().as_slice(); //~ ERROR lifetime: a temporary value does not live long enough
}

//// 2014-05: a temporary that a `let` plainly borrows lasts for the block
struct Holder<'a> { value: &'a int }
fn make() -> (int, int) { (4, 5) }
fn main() {
    let holder = Holder { value: &(1 + 2) };
    let (ref first, _) = make();
    let all: &[int] = &[6, 7];
    println!("{} {} {}", *holder.value, *first, all[1]); //> 3 4 7
}

//// 2014-05: a constructor call does not extend a temporary
fn main() {
    let boxed = Some(&(1 + 2)); //~ ERROR lifetime: does not live long enough
}

//// 2014-05: an iterator's items borrow from the collection
fn main() {
    let mut firsts = Vec::new();
    {
        let numbers = vec!(1, 2);
        for number in numbers.iter() { //~ ERROR lifetime: `numbers` does not live long enough
            firsts.push(number);
        }
    }
}

//// 2014-05: adaptors pass lifetimes on
fn long_words<'a>(text: &'a str) -> Vec<&'a str> {
    text.split(' ').filter(|word| word.len() > 2).map(|word| word.slice_from(1)).collect()
}
fn main() { println!("{}", long_words("to the end")); } //> [he, nd]

//// 2014-05: what is behind an `&` can be reborrowed for longer than the pointer to that
fn inner<'a, 'b>(outer: &'a &'b int) -> &'b int { &**outer }
fn main() { println!("{}", *inner(& &2)); } //> 2

//// 2014-05: what is behind an `&mut` cannot
fn inner<'a, 'b>(outer: &'a mut &'b mut int) -> &'b mut int {
    &mut **outer //~ ERROR lifetime: valid only for `'a`, but is needed for `'b`
}
fn main() {}

//// 2014-05: a parameter's type can show that one lifetime outlives another
struct Page<'text> { line: &'text str }
fn line<'a, 'text>(page: &'a Page<'text>) -> &'a str { page.line }
fn main() { println!("{}", line(&Page { line: "one" })); } //> one

//// 2014-05: a type cannot point to something that ends sooner
fn nest<'a, 'b>(_: &'a int, _: &'b int) {
    let nested: Option<&'a &'b int> = None; //~ ERROR lifetime: points to data that lasts only for `'b`
}
fn main() {}

//// 2014-05: a lifetime behind `&mut` cannot be shortened
fn overwrite<'a>(slot: &mut &'a int, value: &'a int) { *slot = value; }
fn main() {
    let lasting = 1;
    let mut pointer = &lasting;
    {
        let brief = 2;
        overwrite(&mut pointer, &brief); //~ ERROR lifetime: `brief` does not live long enough
    }
}

//// 2014-05: a bound names the lifetime of what its methods give
trait Source<'a> { fn get(&self) -> &'a int; }
fn read<'a, 'b, S: Source<'a>>(source: S, _: &'b int) -> &'b int {
    source.get() //~ ERROR lifetime: valid only for `'a`, but is needed for `'b`
}
fn main() {}

//// 2014-05: a static reference can be sent
fn deliver<T: Send>(value: T) -> T { value }
static LIMIT: int = 9;
fn main() { println!("{} {}", deliver("text"), *deliver(&LIMIT)); } //> text 9

//// 2014-05: a reference to a local cannot be sent
fn deliver<T: Send>(_: T) {}
fn main() {
    let local = 1;
    let pointer = Some(&local);
    deliver(pointer); //~ ERROR lifetime: needs a value that is `Send`
}

//// 2014-05: a borrowed object lasts no longer than what it was made from
trait Named { fn name(&self) -> int { 0 } }
impl Named for int {}
fn main() {
    let object: &Named;
    {
        let number = 1;
        object = &number as &Named; //~ ERROR lifetime: `number` does not live long enough
    }
}

//// 2014-05: an owned object cannot hide a parameter that may hold references
trait Named {}
fn hide<T: Named>(value: ~T) -> ~Named: {
    value as ~Named: //~ ERROR lifetime: hides the type `T`
}
fn main() {}

//// 2014-05: a guard from a RefCell keeps the cell borrowed
use std::cell::RefCell;
fn main() {
    let guard = {
        let cell = RefCell::new(1);
        cell.borrow() //~ ERROR lifetime: `cell` does not live long enough
    };
}
