//// 2011-11 2012-01 2012-07: numbers have bases, separators and suffixes
fn main() {
    assert 0xff_u8 == 255u8;
    assert 0b1010 == 10;
    assert 1_000 == 1000;
    assert 2f == 2.0;
    assert 1.5e2 == 150.0;
    assert 25e-2f32 == 0.25f32;
    assert 7 -2 == 5;
}

//// 2014-05: numbers also have octal, and a dot after one need not be a fraction
fn main() {
    assert_eq!(0o17, 15);
    assert_eq!(1., 1f64);
    assert_eq!(3.to_str(), "3".to_owned());
    assert!(match 4 { 1..5 => true, _ => false });
}

//// 2014-05: an integer must fit 64 bits
fn main() {
    let n = 18446744073709551616; //~ ERROR syntax: too large
}

//// 2012-07 2014-05: a base needs digits
fn main() {
    let n = 0x; //~ ERROR syntax: no digits
}

//// 2011-11 2012-01 2012-07: a backslash joins the lines of a string
fn main() {
    assert "one \
            two" == "one two";
    assert "\x41\u00e9\t" == "Aé\x09";
    assert '\'' as int == 39;
}

//// 2014-05: a raw string has no escapes
fn main() {
    println!("{}", r#"say "a\n""#); //> say "a\n"
    assert_eq!('\0' as int, 0);
}

//// 2011-11 2012-01 2012-07: `\0` came later
fn main() {
    let end = '\0'; //~ ERROR syntax: unknown escape `\0`
}

//// 2011-11 2012-01 2012-07 2014-05: a string must be closed
fn main() {
    let text = "open; //~ ERROR syntax: this string is never closed
}

//// 2011-11 2012-01 2012-07 2014-05: comments nest
/* outer /* inner */ still outer */
fn main() {}
/* outer /* inner */ //~ ERROR syntax: this comment is never closed

//// 2011-11 2012-01: three slashes were an ordinary comment
fn main() {
    /// The start.
    let n = 1;
}

//// 2014-05: a doc comment needs an item
fn main() {
    /// The start. //~ ERROR syntax: expected an item after this doc comment
    let n = 1;
}

//// 2011-11 2012-01 2012-07 2014-05: a non-breaking space is named
fn main() {
    let n = 1; //~ ERROR syntax: non-breaking space (U+00A0)
}

//// 2011-11 2012-01 2012-07 2014-05: a curly quote is named
fn main() {
    let text = “hello”; //~ ERROR syntax: left curly double quote
}

//// 2012-01 2012-07: names may go beyond ASCII
fn main() {
    let größe = 2;
    assert größe == 2;
}

//// 2011-11: at first they could not
fn main() {
    let größe = 2; //~ ERROR syntax: unexpected character `ö`
}

//// 2014-05: later they needed a feature
fn main() {
    let größe = 2; //~ ERROR syntax: `non_ascii_idents`
}

//// 2011-11 2012-01 2012-07: a keyword can name a field or a module, but no value
mod type { fn zero() -> int { 0 } }
fn main() {
    let record = {if: type::zero()};
    let while = record.if; //~ ERROR syntax: expected a name, found `while`
}

//// 2014-05: a keyword can name nothing
struct Entry { type: int } //~ ERROR syntax: expected a name, found `type`
fn main() {}

//// 2014-05: a brace that stays open is reported at the end
fn first() {
    let n = 1;
fn main() {} //~ ERROR syntax: still open
