//! Values as strings.

use fmt::Show;

pub trait ToStr {
    fn to_str(&self) -> ~str;
}

pub trait IntoStr {
    fn into_str(self) -> ~str;
}

impl<T: Show> ToStr for T {
    fn to_str(&self) -> ~str { format!("{}", *self) }
}
