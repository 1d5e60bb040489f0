//// 2012-07: a string of a fixed size counts bytes, and can be lent as a slice
fn first(text: str/&) -> u8 { text[0] }
fn main() {
    let mut word: str/4 = "née"/_;
    word = "pear"/4;
    assert first(word) == 'p' as u8;
    assert word < "plum"/_;
}

//// 2012-07: its size is a part of its type
fn main() {
    let _word: str/3 = "pear"/_; //~ ERROR type: expected `str/3`, found `str/4`
}

//// 2012-07: a literal has the size that it is given
fn main() {
    let _word = "pear"/5; //~ ERROR type: its size is given as 5
}
