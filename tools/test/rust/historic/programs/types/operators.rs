//// 2011-11 2012-01 2012-07: anything is compared, and sequences are added
fn main() {
    assert {x: 1, y: "a" + "b"} < {x: 1, y: "b"};
    assert [1] + [2] == [1, 2];
    assert 'a' + ('1' - '0') == 'b';
}

//// 2011-11 2012-01 2012-07 2014-05: booleans are not added
fn main() {
    true + false; //~ ERROR type: `+` cannot be applied to `bool`
}

//// 2011-11 2012-01: a shift has one type
fn main() {
    1u << 2; //~ ERROR type: expected `uint`, found `int`
}

//// 2012-07 2014-05: a shift may have two
fn main() {
    if 1u << 2i8 != 4u { loop {} }
}

//// 2012-07: operators are methods
type money = {cents: int};
impl arithmetic for money {
    fn +(other: money) -> money { {cents: self.cents + other.cents} }
    fn unary-() -> money { {cents: -self.cents} }
    fn [](share: int) -> int { self.cents / share }
}
fn main() {
    let mut total = {cents: 30};
    total += -{cents: 10};
    assert total[4] == 5;
}

//// 2014-05: operators are traits
struct Money(int);
impl Add<Money, int> for Money {
    fn add(&self, other: &Money) -> int { let (&Money(a), &Money(b)) = (self, other); a + b }
}
impl Index<char, bool> for Money { fn index(&self, sign: &char) -> bool { *sign == '$' } }
fn main() {
    println!("{} {}", Money(1) + Money(2), (~Money(1))['$']); //> 3 true
}

//// 2014-05: a struct is not compared without Eq
struct Token;
fn main() {
    Token == Token; //~ ERROR type: `==` cannot be applied to `Token`
}

//// 2014-05: compound assignment is not overloaded
fn main() {
    let mut text = "a".to_owned();
    text += "b"; //~ ERROR type: `+=` cannot be applied to `~str`
}

//// 2011-11 2012-01 2012-07 2014-05: only a place is assigned to
fn main() {
    1 = 2; //~ ERROR mutability: cannot be assigned to
}

//// 2011-11 2012-01 2012-07 2014-05: only scalars are cast
fn main() {
    (1, 2) as int; //~ ERROR type: cannot be cast to `int`
}

//// 2014-05: nothing is cast to bool
fn main() {
    1u as bool; //~ ERROR type: cannot be cast to `bool`
}

//// 2014-05: only a byte is cast to char
fn main() {
    println!("{}", 65u8 as char);
    65u32 as char; //~ ERROR type: cannot be cast to `char`
}

//// 2012-01 2012-07: an enum of one variant is dereferenced
enum metres { metres({whole: int}) }
fn main() {
    let length = metres({whole: 3});
    assert length.whole + (*length).whole == 6;
}

//// 2014-05: the remainder of floats is a method, so it has no compound form
fn main() {
    let mut angle = 7.5f64 % 2.0;
    angle %= 1.0; //~ ERROR type: `%=` cannot be applied to `f64`
}

//// 2011-11 2012-01 2012-07 2014-05: a float is no address
fn main() {
    1.5 as *int; //~ ERROR type: cannot be cast to `*int`
}

//// 2011-11 2012-01 2012-07: an operand that never finishes
fn main() {
    let point = {x: 1};
    assert point == (fail "no other point"); //~ FAILS no other point
}

//// 2014-05: an enum without fields is the one thing that can be cast to `bool`
enum Switch { Off, On }
fn main() {
    println!("{} {}", Off as bool, On as bool); //> false true
}
