//// 2021: variables, parameters and temporaries drop in order
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn take((_, _kept): (D, D), _: D, _last: D) {
    let _local = D("local");
}
fn main() {
    take((D("ignored"), D("kept")), D("unnamed"), D("last"));
    let _ = D("at once");
    let _extended = &D("extended");
    D("statement").0.len();
    let (_a, _b) = (D("a"), D("b"));
}
//~ OUT local
//~ OUT last
//~ OUT unnamed
//~ OUT kept
//~ OUT ignored
//~ OUT at once
//~ OUT statement
//~ OUT b
//~ OUT a
//~ OUT extended

//// 2021: before 2024, tails and `if let` keep their temporaries longer
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn tail() -> usize {
    let _local = D("local");
    D("tail").0.len()
}
fn main() {
    tail();
    if let 0 = D("scrutinee").0.len() {
    } else {
        println!("else");
    }
}
//~ OUT local
//~ OUT tail
//~ OUT else
//~ OUT scrutinee

//// 2024: tails and `if let` drop their temporaries early
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn tail() -> usize {
    let _local = D("local");
    D("tail").0.len()
}
fn main() {
    tail();
    if let 0 = D("scrutinee").0.len() {
    } else {
        println!("else");
    }
    if let Some(_first) = Some(D("first")) && D("plain").0.len() > 0 && let None = Some(D("second")) {
    } else {
        println!("chain failed");
    }
}
//~ OUT tail
//~ OUT local
//~ OUT scrutinee
//~ OUT else
//~ OUT plain
//~ OUT second
//~ OUT first
//~ OUT chain failed

//// 2021: what was moved on some paths is dropped on the others
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn run(moves: bool) {
    let pair = (D("left"), D("right"));
    let boxed = Box::new((D("boxed 0"), D("boxed 1")));
    let array = [D("0"), D("1"), D("2")];
    let result: Result<D, (D, D)> = Err((D("e0"), D("e1")));
    if moves {
        std::mem::forget(pair.0);
        std::mem::forget(boxed.1);
        let [_, rest @ ..] = array;
        std::mem::forget(rest);
        if let Err((first, _)) = result {
            std::mem::forget(first);
        }
    }
}
fn main() {
    run(true);
    println!("-");
    run(false);
}
//~ OUT e1
//~ OUT 0
//~ OUT boxed 0
//~ OUT right
//~ OUT -
//~ OUT e0
//~ OUT e1
//~ OUT 2
//~ OUT 1
//~ OUT 0
//~ OUT boxed 0
//~ OUT boxed 1
//~ OUT left
//~ OUT right

//// 2021: assignment drops the old value, if there is one
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn main() {
    let mut slot;
    for name in ["a", "b", "c"] {
        slot = D(name);
        if slot.0 == "b" {
            std::mem::forget(slot);
        }
        println!("end of {name}");
    }
}
//~ OUT end of a
//~ OUT a
//~ OUT end of b
//~ OUT end of c
//~ OUT c

//// 2021: jumps and panics drop the operands evaluated so far
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn three(_: D, _: &D, _: ()) {}
fn main() {
    'out: {
        three(D("operand"), &D("borrowed"), break 'out);
    }
    let result = std::panic::catch_unwind(|| {
        let _local = D("local");
        (D("first"), D("second"), panic!());
    });
    assert!(result.is_err());
}
//~ OUT operand
//~ OUT borrowed
//~ OUT second
//~ OUT first
//~ OUT local

//// 2021: let-else drops its temporaries before the else block
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn main() {
    let 0 = D("temporary").0.len() else {
        println!("else");
        return;
    };
}
//~ OUT temporary
//~ OUT else

//// 2021: extension reaches through branches and constructors
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
fn main() {
    let chosen = if "x".len() == 1 { Some(&D("yes")) } else { Some(&D("no")) };
    let field = &(D("other"), D("field")).1;
    println!("{} {}", chosen.unwrap().0, field.0);
}
//~ OUT yes field
//~ OUT other
//~ OUT field
//~ OUT yes

//// 2021: constant expressions are promoted
const NOTHING: Option<std::cell::Cell<u8>> = None;
fn table() -> &'static [(u8, &'static str)] {
    &[(1 + 2, "three"), (8 / 2, "four")]
}
fn main() {
    let nothing: &'static Option<std::cell::Cell<u8>> = &NOTHING;
    let empty: &'static mut [u8] = &mut [];
    let (ref bound, _) = (1, 2);
    let _: &'static u8 = bound;
    let size: &'static usize = &std::mem::size_of::<u16>();
    assert!(nothing.is_none() && empty.is_empty() && *size == 2);
    assert_eq!(table(), [(3, "three"), (4, "four")]);
}

//// 2021: calls, cells and destructors are not promoted
const fn one() -> u8 { 1 }
const CELL: std::cell::Cell<u8> = std::cell::Cell::new(1);
const TEXT: String = String::new();
fn main() {
    let _: &'static u8 = &one(); //~ ERROR E0716
    let _: &'static std::cell::Cell<u8> = &CELL; //~ ERROR E0716
    let _: &'static String = &TEXT; //~ ERROR E0716
}
