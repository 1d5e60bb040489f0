//// 2011-11 2012-01 2012-07: `#fmt` has flags, widths and precisions
fn main() {
    assert #fmt("[%5d|%-5s|%03u|%+d]", 42, "ab", 7u, 1) == "[   42|ab   |007|+1]";
    assert #fmt("%x %t %c %b 100%%", 255u, 5u, 'z', true) == "ff 101 z true 100%";
    assert #fmt("%.2f %.1s", 2.5, "ab") == "2.50 a";
}

//// 2011-11 2012-01 2012-07: an argument must have its conversion's type
fn main() { #fmt("%d", "one"); } //~ ERROR type

//// 2011-11 2012-01 2012-07: and there must be one for each
fn main() { #fmt("%d %d", 1); } //~ ERROR macro: not enough arguments

//// 2011-11 2012-01 2012-07: and no more
fn main() { #fmt("%d", 1, 2); } //~ ERROR macro: too many arguments

//// 2011-11 2012-01 2012-07: only signed conversions take a sign
fn main() { #fmt("%+u", 1u); } //~ ERROR macro: only for signed

//// 2014-05: arguments are taken in turn, by number and by name
fn main() {
    println!("{1} {} {0} {} {last}", 'a', 'b', last = 3); //> b a a b 3
    println!("\\{{}\\} \\#", 1); //> {1} #
}

//// 2014-05: a style has fill, alignment, flags, width, precision and a trait
fn main() {
    println!("[{:*<5s}|{:>4d}|{:+d}|{:#x}|{:05.1f}]", "ab", 7, 7, 255, 2.26); //> [ab***|   7|+7|0xff|002.3]
    println!("[{:.*f}|{:w$u}]", 2u, 0.5, 9u, w = 3u); //> [0.50|  9]
}

//// 2014-05: `select` and `plural` choose among texts
fn main() {
    println!("{0, select, cat{meow} other{a #}}", "dog"); //> a dog
    for n in range(1u, 4) { println!("{0, plural, offset:1 =1{only #} one{# other} other{# others}}", n); }
    //> only 1
    //> 1 other
    //> 2 others
}

//// 2014-05: arguments are evaluated once and in order, and only borrowed
fn note(n: int) -> int { print!("{} ", n); n }
fn main() {
    let text = "kept".to_owned();
    println!("{1} {0} {1} {2}", note(1), note(2), text); //> 1 2 2 1 2 kept
    println!("{}", text); //> kept
}

//// 2014-05: every argument must be used
fn main() {
    println!("{}", 1,
             2); //~ ERROR macro: never used
}

//// 2014-05: and in one way
fn main() { println!("{0:d} {0:x}", 1); } //~ ERROR macro: used both as

//// 2014-05: a missing argument is an error
fn main() { println!("{} {}", 1); } //~ ERROR macro: needs 2 or more arguments

//// 2014-05: `#` needs its backslash
fn main() { println!("number #1"); } //~ ERROR macro: `#` outside

//// 2014-05: doubled braces are no escape yet
fn main() { println!("{{}}"); } //~ ERROR macro: invalid format string

//// 2014-05: the format is a literal, or a macro that gives one
fn main() {
    println!(concat!("{}", "!"), 0);
    let format = "{}";
    println!(format, 1); //~ ERROR macro: string literal
}

//// 2014-05: `stringify!` spaces tokens, and lays out what was parsed
macro_rules! shown(($e:expr) => (stringify!($e)))
fn main() {
    println!("{}", concat!(0, '-', 1.50, true)); //> 0-1.50true
    println!("{}", stringify!(f(1,2))); //> f ( 1 , 2 )
    println!("{}", shown!(f::<int>(|a,b| a*-b,&mut v[0]).len()>=!x)); //> f::<int>(|a, b| a * -b, &mut v[0]).len() >= !x
}

//// 2014-05: a program can ask where and how it is compiled
mod inner { pub fn path() -> &'static str { module_path!() } }
fn main() {
    println!("{} {} {} {}", inner::path(), file!(), line!(), cfg!(unix, not(test))); //> main::inner main.rs 3 true
    assert!(option_env!("NO_SUCH_VARIABLE").is_none());
    assert!(bytes!("é", 'a', 0) == &[195, 169, 97, 0]);
}

//// 2014-05: `env!` needs its variable
fn main() { env!("NO_SUCH_VARIABLE", "set it first"); } //~ ERROR macro: set it first
