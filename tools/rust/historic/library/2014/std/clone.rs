//! Explicit copies.

pub trait Clone {
    fn clone(&self) -> Self;
    fn clone_from(&mut self, source: &Self) { *self = source.clone(); }
}

macro_rules! clone_functions(($(($($Parameter:ident),*))*) => ($(
    impl<$($Parameter,)* Output> Clone for fn($($Parameter),*) -> Output {
        fn clone(&self) -> fn($($Parameter),*) -> Output { *self }
    }
)*))

clone_functions!(
    () (A) (A, B) (A, B, C) (A, B, C, D) (A, B, C, D, E) (A, B, C, D, E, F) (A, B, C, D, E, F, G)
    (A, B, C, D, E, F, G, H)
)
