use crate::convert::Infallible;
use crate::intrinsics;
use crate::ops::{ControlFlow, Deref, DerefMut, FromResidual, Try};
use crate::pin::Pin;
use crate::{mem, panicking, slice};

mod iter;

pub use self::iter::{IntoIter, Iter, IterMut};

#[lang = "Option"]
#[derive(Debug, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Option<T> {
    #[lang = "None"]
    None,
    #[lang = "Some"]
    Some(T),
}

impl<T> Option<T> {
    pub const fn is_some(&self) -> bool {
        matches!(*self, Some(_))
    }

    pub fn is_some_and(self, f: impl FnOnce(T) -> bool) -> bool {
        if let Some(value) = self { f(value) } else { false }
    }

    pub const fn is_none(&self) -> bool {
        matches!(*self, None)
    }

    pub fn is_none_or(self, f: impl FnOnce(T) -> bool) -> bool {
        if let Some(value) = self { f(value) } else { true }
    }

    pub const fn as_ref(&self) -> Option<&T> {
        if let Some(value) = self { Some(value) } else { None }
    }

    pub const fn as_mut(&mut self) -> Option<&mut T> {
        if let Some(value) = self { Some(value) } else { None }
    }

    pub const fn as_pin_ref(self: Pin<&Self>) -> Option<Pin<&T>> {
        if let Some(value) = self.get_ref() { unsafe { Some(Pin::new_unchecked(value)) } } else { None }
    }

    pub const fn as_pin_mut(self: Pin<&mut Self>) -> Option<Pin<&mut T>> {
        unsafe { if let Some(value) = self.get_unchecked_mut() { Some(Pin::new_unchecked(value)) } else { None } }
    }

    pub const fn as_slice(&self) -> &[T] {
        if let Some(value) = self { slice::from_ref(value) } else { &[] }
    }

    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        if let Some(value) = self { slice::from_mut(value) } else { &mut [] }
    }

    #[track_caller]
    pub const fn expect(self, msg: &str) -> T {
        if let Some(value) = self { value } else { panicking::panic_str(msg) }
    }

    #[track_caller]
    pub const fn unwrap(self) -> T {
        if let Some(value) = self { value } else { panicking::panic("called `Option::unwrap()` on a `None` value") }
    }

    pub fn unwrap_or(self, default: T) -> T {
        if let Some(value) = self { value } else { default }
    }

    #[track_caller]
    pub fn unwrap_or_else<F: FnOnce() -> T>(self, f: F) -> T {
        if let Some(value) = self { value } else { f() }
    }

    pub fn unwrap_or_default(self) -> T
    where
        T: Default,
    {
        if let Some(value) = self { value } else { T::default() }
    }

    pub const unsafe fn unwrap_unchecked(self) -> T {
        if let Some(value) = self { value } else { unsafe { intrinsics::unreachable() } }
    }

    pub fn map<U, F: FnOnce(T) -> U>(self, f: F) -> Option<U> {
        if let Some(value) = self { Some(f(value)) } else { None }
    }

    pub fn inspect<F: FnOnce(&T)>(self, f: F) -> Self {
        if let Some(value) = &self {
            f(value);
        }
        self
    }

    pub fn map_or<U, F: FnOnce(T) -> U>(self, default: U, f: F) -> U {
        if let Some(value) = self { f(value) } else { default }
    }

    pub fn map_or_else<U, D: FnOnce() -> U, F: FnOnce(T) -> U>(self, default: D, f: F) -> U {
        if let Some(value) = self { f(value) } else { default() }
    }

    pub fn ok_or<E>(self, err: E) -> Result<T, E> {
        if let Some(value) = self { Ok(value) } else { Err(err) }
    }

    pub fn ok_or_else<E, F: FnOnce() -> E>(self, err: F) -> Result<T, E> {
        if let Some(value) = self { Ok(value) } else { Err(err()) }
    }

    pub fn as_deref(&self) -> Option<&T::Target>
    where
        T: Deref,
    {
        if let Some(value) = self { Some(T::deref(value)) } else { None }
    }

    pub fn as_deref_mut(&mut self) -> Option<&mut T::Target>
    where
        T: DerefMut,
    {
        if let Some(value) = self { Some(T::deref_mut(value)) } else { None }
    }

    pub fn and<U>(self, optb: Option<U>) -> Option<U> {
        if let Some(_) = self { optb } else { None }
    }

    pub fn and_then<U, F: FnOnce(T) -> Option<U>>(self, f: F) -> Option<U> {
        if let Some(value) = self { f(value) } else { None }
    }

    pub fn filter<P: FnOnce(&T) -> bool>(self, predicate: P) -> Self {
        let Some(value) = self else { return None };
        if predicate(&value) { Some(value) } else { None }
    }

    pub fn or(self, optb: Option<T>) -> Option<T> {
        if let Some(_) = self { self } else { optb }
    }

    pub fn or_else<F: FnOnce() -> Option<T>>(self, f: F) -> Option<T> {
        if let Some(_) = self { self } else { f() }
    }

    pub fn xor(self, optb: Option<T>) -> Option<T> {
        if self.is_none() {
            optb
        } else if optb.is_none() {
            self
        } else {
            None
        }
    }

    pub fn insert(&mut self, value: T) -> &mut T {
        *self = Some(value);
        self.as_mut().unwrap()
    }

    pub fn get_or_insert(&mut self, value: T) -> &mut T {
        self.get_or_insert_with(|| value)
    }

    pub fn get_or_insert_default(&mut self) -> &mut T
    where
        T: Default,
    {
        self.get_or_insert_with(T::default)
    }

    pub fn get_or_insert_with<F: FnOnce() -> T>(&mut self, f: F) -> &mut T {
        if self.is_none() {
            *self = Some(f());
        }
        self.as_mut().unwrap()
    }

    pub const fn take(&mut self) -> Option<T> {
        mem::replace(self, None)
    }

    pub fn take_if<P: FnOnce(&mut T) -> bool>(&mut self, predicate: P) -> Option<T> {
        if self.as_mut().is_some_and(predicate) { self.take() } else { None }
    }

    pub const fn replace(&mut self, value: T) -> Option<T> {
        mem::replace(self, Some(value))
    }

    pub fn zip<U>(self, other: Option<U>) -> Option<(T, U)> {
        if let (Some(left), Some(right)) = (self, other) { Some((left, right)) } else { None }
    }
}

impl<T, U> Option<(T, U)> {
    pub fn unzip(self) -> (Option<T>, Option<U>) {
        if let Some((left, right)) = self { (Some(left), Some(right)) } else { (None, None) }
    }
}

impl<T> Option<&T> {
    pub const fn copied(self) -> Option<T>
    where
        T: Copy,
    {
        if let Some(value) = self { Some(*value) } else { None }
    }

    pub fn cloned(self) -> Option<T>
    where
        T: Clone,
    {
        if let Some(value) = self { Some(T::clone(value)) } else { None }
    }
}

impl<T> Option<&mut T> {
    pub const fn copied(self) -> Option<T>
    where
        T: Copy,
    {
        if let Some(value) = self { Some(*value) } else { None }
    }

    pub fn cloned(self) -> Option<T>
    where
        T: Clone,
    {
        if let Some(value) = self { Some(T::clone(value)) } else { None }
    }
}

impl<T, E> Option<Result<T, E>> {
    pub const fn transpose(self) -> Result<Option<T>, E> {
        match self {
            Some(Ok(value)) => Ok(Some(value)),
            Some(Err(error)) => Err(error),
            None => Ok(None),
        }
    }
}

impl<T> Option<Option<T>> {
    pub const fn flatten(self) -> Option<T> {
        if let Some(inner) = self { inner } else { None }
    }
}

impl<T: Clone> Clone for Option<T> {
    fn clone(&self) -> Self {
        if let Some(value) = self { Some(T::clone(value)) } else { None }
    }
}

impl<T> Default for Option<T> {
    fn default() -> Self {
        None
    }
}

impl<T> From<T> for Option<T> {
    fn from(value: T) -> Self {
        Some(value)
    }
}

impl<'a, T> From<&'a Option<T>> for Option<&'a T> {
    fn from(option: &'a Option<T>) -> Self {
        option.as_ref()
    }
}

impl<'a, T> From<&'a mut Option<T>> for Option<&'a mut T> {
    fn from(option: &'a mut Option<T>) -> Self {
        option.as_mut()
    }
}

impl<T> Try for Option<T> {
    type Output = T;
    type Residual = Option<Infallible>;

    fn from_output(output: T) -> Self {
        Some(output)
    }

    fn branch(self) -> ControlFlow<Option<Infallible>, T> {
        if let Some(value) = self { ControlFlow::Continue(value) } else { ControlFlow::Break(None) }
    }
}

impl<T> FromResidual<Option<Infallible>> for Option<T> {
    fn from_residual(_: Option<Infallible>) -> Self {
        None
    }
}
