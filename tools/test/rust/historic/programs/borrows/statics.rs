//// 2014-05: the temporaries of a static last for ever
struct Entry { weights: &'static [int], limit: &'static int }
static ENTRY: Entry = Entry { weights: &[1, 2], limit: &3 };
fn limit() -> &'static int { ENTRY.limit }
fn main() { println!("{}", ENTRY.weights[1] + *limit()); } //> 5

//// 2014-05: a static assertion that holds changes nothing
static WIDTH: uint = 8;
#[static_assert] static IS_EVEN: bool = WIDTH % 2 == 0 && WIDTH > 0;
fn main() { println!("{}", IS_EVEN); } //> true

//// 2014-05: a static assertion is checked while compiling
static WIDTH: uint = 7;
#[static_assert] static IS_EVEN: bool = WIDTH % 2 == 0; //~ ERROR constant: this static assertion is false
fn main() {}

//// 2014-05: a static cannot index past the end of an array
static PRIMES: [int, ..2] = [2, 3];
static THIRD: int = PRIMES[2]; //~ ERROR constant: the index is 2, but the length is 2
fn main() {}
