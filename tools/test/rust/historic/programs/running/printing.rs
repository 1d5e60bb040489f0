//// 2014-05: `{:?}` writes values as source
struct Point { x: int, y: f64 }
struct Wrapper(u8);
enum Shape { Dot, Line(Point, uint) }
fn main() {
    println!("{:?}", (Dot, Line(Point { x: -1, y: 2.5 }, 3), Wrapper(4)));
    println!("{:?}", (~[1i8], &["a\n"], ~'\'', "é".to_owned(), (true,), &mut ()));
}
//> (Dot, Line(Point{x: -1, y: 2.5f64}, 3u), Wrapper(4u8))
//> (~[1i8], &["a\n"], ~'\'', ~"\xe9", (true,), &mut ())

//// 2012-07: `%?` writes shapes
enum shape { dot, line(int, str) }
enum side { left, right }
fn main() {
    io::println(#fmt("%?", (dot, line(1, "a\n"), right, { flag: true, letter: 'a' }, @1.5, ~[1e10])));
}
//> (dot, line(1, ~"a\n"), 1, (1, 97), @1.5, ~[1e+10])

//// 2012-01: `%?` shows no storage
fn main() { std::io::println(#fmt("%?", (some("a"), [1, 2]))); }
//> (some("a"), [1, 2])

//// 2011-11: `%?` knows variants by number only
tag shape { dot; line(int); }
fn main() { std::io::println(#fmt("%?", [dot, line(1)])); }
//> [tag0, tag1(1)]
