pub use core::fmt::*;

use crate::string::String;

pub fn format(args: Arguments<'_>) -> String {
    let mut text = String::with_capacity(rt::estimated_capacity(&args));
    if let Err(_) = write(&mut text, args) {
        panic!("a formatting trait implementation returned an error when the underlying stream did not: Error");
    }
    text
}
