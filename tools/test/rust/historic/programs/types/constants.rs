//// 2014-05: a variant with a discriminant of its own is a constant
enum Size { Small = 2, Large = Small as int * 2 }
static LARGE: uint = Large as uint;
fn main() {
    let slots = [0, ..Large as uint];
    match slots.len() { LARGE => println!("large"), _ => println!("other") } //> large
}

//// 2014-05: a variant that only follows another is not a constant
enum Size { Small = 2, Large }
fn main() { let _ = [0, ..Large as uint]; } //~ ERROR constant: `Large` is not one

//// 2014-05: a discriminant cannot depend on itself
enum Size { Small = Small as int, Large } //~ ERROR constant: depends on itself
fn main() {}

//// 2014-05: a constant index is checked through slices and other statics
static PRIMES: &'static [int] = &[2, 3];
static THIRD: uint = 2;
static PRIME: int = PRIMES[THIRD]; //~ ERROR constant: the index is 2, but the length is 2
fn main() {}

//// 2014-05: a static of an enum is a pattern if its variant has a discriminant
enum Level { Low = 1, High = 2 }
static USUAL: Level = High;
fn main() { println!("{}", match High { USUAL => "usual", Low => "low" }); } //> usual

//// 2014-05: a static of a tuple is no pattern
static ORIGIN: (int, int) = (0, 0);
fn main() { match (1, 2) { ORIGIN => {}, _ => {} } } //~ ERROR constant: expected a constant
