pub trait Default: Sized {
    fn default() -> Self;
}

#[rustc_builtin_macro]
macro_rules! Default {
    () => {};
}

macro_rules! default_is_zero {
    ($t:ty) => {
        impl Default for $t {
            fn default() -> $t {
                0u8 as $t
            }
        }
    };
}

each_number!(default_is_zero);
default_is_zero!(char);

impl Default for bool {
    fn default() -> bool {
        false
    }
}

impl Default for () {
    fn default() {}
}
