//// 2021: width, fill, sign and radix
fn main() {
    println!("[{:é^6}] [{:<+5}] [{:#06x}] [{:x}] [{:>4.2}]", 'ü', 12, 171, -2i8, "añob");
    //~ OUT [ééüééé] [+12  ] [0x00ab] [fe] [  añ]
    println!("[{:1$}] [{:02X?}] [{:06}]", 5, 3, -42); //~ OUT [  5] [03] [-00042]
    println!("{} {:e} {:.1e}", u128::MAX, 4500, 995); //~ OUT 340282366920938463463374607431768211455 4.5e3 1.0e3
}

//// 2021: floats round half to even, on their exact value
fn main() {
    println!("{:.0} {:.0} {:.0} {:.1} {:.2} {:.1}", 0.5, 1.5, 2.5, 0.25, 9.996, 0.04); //~ OUT 0 2 2 0.2 10.00 0.0
    println!("{:?} {:?} {:?} {} {}", 1e16, 1e-7f32, 3.0, 1e-3, 1e21); //~ OUT 1e16 1e-7 3.0 0.001 1000000000000000000000
    println!("{:08.2} {:+.1e} {:>5} {:.20}", -3.14159, 12345.0, f32::NAN, 0.1);
    //~ OUT -0003.14 +1.2e4   NaN 0.10000000000000000555
}

//// 2021: nested builders indent what they hold
use std::fmt;
struct Shelf;
impl fmt::Debug for Shelf {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let labels = fmt::from_fn(|f| f.debug_map().entry(&(1,), &"a\n").finish());
        f.debug_struct("Shelf").field("labels", &labels).field("spare", &[0; 0]).finish_non_exhaustive()
    }
}
fn main() {
    assert_eq!(format!("{Shelf:?}"), r#"Shelf { labels: {(1,): "a\n"}, spare: [], .. }"#);
    let lines = [
        "Shelf {",
        "    labels: {",
        "        (",
        "            1,",
        r#"        ): "a\n","#,
        "    },",
        "    spare: [],",
        "    ..",
        "}",
    ];
    assert_eq!(format!("{Shelf:#?}"), lines.join("\n"));
}

//// 2021: each kind of escape has its own quotation marks
fn main() {
    println!("{:?} {:?} {:?}", "'\"\0é\u{7f}", '\'', '"'); //~ OUT "'\"\0é\u{7f}" '\'' '"'
    println!("{} {}", "é\t".escape_default(), b"\xf0'a".escape_ascii()); //~ OUT \u{e9}\t \xf0\'a
}

//// 2021: a failed comparison shows both sides
fn main() {
    assert_ne!([1], [1], "after {} tries", 2); //~ PANIC assertion `left != right` failed: after 2 tries
}
