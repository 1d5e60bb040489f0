//! Parsing values.

pub trait FromStr {
    fn from_str(text: &str) -> Option<Self>;
}

pub fn from_str<T: FromStr>(text: &str) -> Option<T> { FromStr::from_str(text) }
