//// 2021: every kind of pattern chooses the first arm that fits
#[derive(PartialEq)]
struct Point(i8, i8);
const ORIGIN: Point = Point(0, 0);
fn classify(value: (&str, &[u8], Point, f32)) -> u8 {
    match value {
        ("a" | "b", [], ORIGIN, _) => 0,
        (_, b"hi", _, ..=0.0) => 1,
        (_, [first, .., last], _, _) if first == last => 2,
        (_, [_, rest @ ..], Point(x @ -128..0, _) | Point(_, x @ 1..), _) => rest.len() as u8 + x.unsigned_abs(),
        _ => 99,
    }
}
fn main() {
    assert_eq!(classify(("b", &[], Point(0, 0), 1.0)), 0);
    assert_eq!(classify(("c", &[], Point(0, 0), 1.0)), 99);
    assert_eq!(classify(("", b"hi", Point(0, 0), -1.0)), 1);
    assert_eq!(classify(("", &[7, 0, 7], Point(0, 0), 1.0)), 2);
    assert_eq!(classify(("", &[1, 2, 3], Point(-10, 20), 1.0)), 12);
    assert_eq!(classify(("", &[1], Point(0, 20), 1.0)), 20);
}

//// 2021: a guard is tried for each alternative, and moves nothing when it fails
fn main() {
    let mut tried = Vec::new();
    let kept = match (String::from("a"), String::from("b")) {
        (text, _) | (_, text) if { tried.push(text.clone()); false } => text,
        (_, second) => second,
    };
    assert_eq!(tried, ["a", "b"]);
    assert_eq!(kept, "b");
}

//// 2024: an `if let` guard binds for its arm
fn main() {
    let parsed = match Some("12") {
        Some(text) if let Ok(number) = text.parse::<u8>() && number > 20 => number,
        Some(text) if let Ok(number) = text.parse::<u8>() => number + 1,
        _ => 0,
    };
    assert_eq!(parsed, 13);
}

//// 2021: matches that miss values
enum Light { Red, Amber(bool), Green { blinks: u8 } }
fn variants(light: &Light) {
    match light { Light::Red | Light::Amber(true) | Light::Green { .. } => {} } //~ ERROR E0004
}
fn numbers(byte: u8, size: usize, letter: char) {
    match byte { 0..=99 | 101.. => {} } //~ ERROR E0004
    match size { 0..=usize::MAX => {} } //~ ERROR E0004
    match size { 0.. => {} }
    match letter { '\0'..='\u{d7ff}' | '\u{e000}'..='\u{10ffff}' => {} }
}
fn slices(flags: &[bool]) {
    match flags { [] | [true, ..] | [.., false] => {} } //~ ERROR E0004
    match flags { [] | [true, ..] | [false, ..] => {} }
}
fn guards(flag: bool) {
    match flag { true => {} false if flag => {} } //~ ERROR E0004
}
fn main() {}

//// 2021: an empty type needs no arm, unless it is behind a reference
enum Void {}
fn by_value(result: Result<u8, Void>) -> u8 {
    let Ok(value) = result;
    value
}
fn by_reference(result: &Result<u8, Void>, void: &Void) {
    match result { Ok(_) => {} } //~ ERROR E0004
    match *void {}
}
fn main() {}

//// 2021: patterns that must always match
fn parameter(1..=9: u8) {} //~ ERROR E0005
fn main() {
    let Some(_) = Some(1); //~ ERROR E0005
    for Some(_) in [Some(1)] {} //~ ERROR E0005
}

//// 2021: ranges and constants that a pattern cannot use
struct Opaque(u8);
impl PartialEq for Opaque { fn eq(&self, _: &Self) -> bool { true } }
const OPAQUE: Opaque = Opaque(1);
trait Limit { const LIMIT: u8; }
fn inclusive(n: u8) { if let 5..=4 = n {} } //~ ERROR E0030
fn exclusive(n: u8) { if let 5..5 = n {} } //~ ERROR E0579
fn generic<T: Limit>(n: u8) { if let T::LIMIT = n {} } //~ ERROR E0158
fn by_hand(value: Opaque) { if let OPAQUE = value {} } //~ ERROR
fn nan(x: f64) { if let f64::NAN = x {} } //~ ERROR
fn main() {}

//// 2021: a variable named like a variant
enum Side { Left, Right }
fn main() {
    match Side::Left {
        Right => {} //~ ERROR E0170
    }
}
