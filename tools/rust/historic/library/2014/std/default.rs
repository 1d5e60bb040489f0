//! Values to start from.

pub trait Default {
    fn default() -> Self;
}
