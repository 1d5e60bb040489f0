pub use core::ascii::*;

#[deprecated]
pub trait AsciiExt {
    type Owned;

    fn is_ascii(&self) -> bool;
    fn to_ascii_uppercase(&self) -> Self::Owned;
    fn to_ascii_lowercase(&self) -> Self::Owned;
    fn eq_ignore_ascii_case(&self, other: &Self) -> bool;
    fn make_ascii_uppercase(&mut self);
    fn make_ascii_lowercase(&mut self);
}

macro_rules! by_inherent_methods {
    ($t:ty, $owned:ty) => {
        impl AsciiExt for $t {
            type Owned = $owned;

            fn is_ascii(&self) -> bool {
                <$t>::is_ascii(self)
            }

            fn to_ascii_uppercase(&self) -> $owned {
                <$t>::to_ascii_uppercase(self)
            }

            fn to_ascii_lowercase(&self) -> $owned {
                <$t>::to_ascii_lowercase(self)
            }

            fn eq_ignore_ascii_case(&self, other: &Self) -> bool {
                <$t>::eq_ignore_ascii_case(self, other)
            }

            fn make_ascii_uppercase(&mut self) {
                <$t>::make_ascii_uppercase(self)
            }

            fn make_ascii_lowercase(&mut self) {
                <$t>::make_ascii_lowercase(self)
            }
        }
    };
}

by_inherent_methods!(u8, u8);
by_inherent_methods!(char, char);
by_inherent_methods!([u8], Vec<u8>);
by_inherent_methods!(str, String);
