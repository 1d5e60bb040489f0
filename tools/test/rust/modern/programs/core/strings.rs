//// 2021: splits from the front and from the back find the same parts
fn reversed<'a>(parts: impl Iterator<Item = &'a str>) -> Vec<&'a str> {
    parts.collect::<Vec<_>>().into_iter().rev().collect()
}
fn main() {
    for text in ["", "€", "a€b", "€€a€", "ä€€"] {
        let parts: Vec<_> = text.split('€').collect();
        assert_eq!(parts.join("€"), text);
        assert_eq!(reversed(text.rsplit("€")), parts);
        assert!(text.split_terminator(['€']).eq(reversed(text.rsplit_terminator('€'))));
        assert!(text.split_inclusive('€').eq(reversed(text.split_inclusive(|c| c == '€').rev())));
        assert_eq!(text.split("").count(), text.chars().count() + 2);
        assert!(text.split("").eq(reversed(text.rsplit(""))));
    }
}

//// 2021: lines, words and matches
fn main() {
    println!("{:?}", "a\r\n\nb\r".lines().collect::<Vec<_>>()); //~ OUT ["a", "", "b\r"]
    println!("{:?}", " a\u{2003}bc\t".split_whitespace().rev().collect::<Vec<_>>()); //~ OUT ["bc", "a"]
    println!("{:?}", "aaaaa".rmatch_indices("aa").collect::<Vec<_>>()); //~ OUT [(3, "aa"), (1, "aa")]
    println!("{:?}", "k=v=w".splitn(2, &String::from("=")).collect::<Vec<_>>()); //~ OUT ["k", "v=w"]
    println!("{:?}", ("ababa".trim_start_matches("ab"), "x".trim_end_matches("")));
    //~ OUT ("a", "x")
}

//// 2021: characters survive UTF-8 and UTF-16, and bad bytes are located
fn main() {
    for c in ('\0'..=char::MAX).step_by(997) {
        let text = c.to_string();
        assert_eq!(std::str::from_utf8(text.as_bytes()).unwrap().chars().next_back(), Some(c));
        assert!(char::decode_utf16(text.encode_utf16()).eq([Ok(c)]));
    }
    let fault = |bytes: &[u8]| std::str::from_utf8(bytes).map(|_| ()).map_err(|e| (e.valid_up_to(), e.error_len()));
    assert_eq!(fault(b"a\xed\xa0\x80"), Err((1, Some(1))));
    assert_eq!(fault(b"\xf0\x9f\x92!"), Err((0, Some(3))));
    assert_eq!(fault(b"ab\xe2\x82"), Err((2, None)));
    assert_eq!('ß'.to_uppercase().to_string(), "SS");
}

//// 2021: a slice that would cut a character
fn main() {
    let _ = &"añ"[..2]; //~ PANIC end byte index 2 is not a char boundary; it is inside 'ñ' (bytes 1..3) of `añ`
}

//// 2021: a constant may ask for the case of any letter
const CASES: [bool; 2] = ['Ж'.is_uppercase(), 'Ж'.is_lowercase()];
fn main() {
    assert_eq!(CASES, [true, false]);
}

//// 2021: the private fields of a search for a string are not imitated
fn main() {
    println!("{:?}", "a b".split(" ")); //~ UNSUPPORTED
}
