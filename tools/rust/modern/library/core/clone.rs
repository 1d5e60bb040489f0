#[lang = "clone"]
pub trait Clone: Sized {
    #[must_use]
    fn clone(&self) -> Self;

    fn clone_from(&mut self, source: &Self) {
        *self = source.clone()
    }
}

#[rustc_builtin_macro]
macro_rules! Clone {
    () => {};
}

macro_rules! clone_by_copy {
    ($t:ty) => {
        impl Clone for $t {
            fn clone(&self) -> Self {
                *self
            }
        }
    };
}

each_number!(clone_by_copy);
each!(clone_by_copy: bool, char, !);

impl<T: ?Sized> Clone for *const T {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Clone for *mut T {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T: ?Sized> Clone for &T {
    fn clone(&self) -> Self {
        *self
    }
}
