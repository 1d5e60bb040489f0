use super::CharIndices;
use crate::char::{self as character, Quote};
use crate::fmt::{self, Display, Formatter, Write};
use crate::iter::FlatMap;

macro_rules! escape {
    ($name:ident, $method:ident, $escape:expr) => {
        #[derive(Debug, Clone)]
        #[must_use]
        pub struct $name<'a> {
            inner: FlatMap<CharIndices<'a>, character::$name, fn((usize, char)) -> character::$name>,
        }

        impl str {
            pub fn $method(&self) -> $name<'_> {
                let escape: fn((usize, char)) -> character::$name = $escape;
                $name { inner: self.char_indices().flat_map(escape) }
            }
        }

        delegate_iterator!([] $name<'_>, char, inner);

        impl Display for $name<'_> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                self.clone().try_for_each(|c| f.write_char(c))
            }
        }
    };
}

escape!(EscapeDebug, escape_debug, |(index, c)| character::EscapeDebug::new(c, Quote::Both, index == 0));
escape!(EscapeDefault, escape_default, |(_, c)| c.escape_default());
escape!(EscapeUnicode, escape_unicode, |(_, c)| c.escape_unicode());
