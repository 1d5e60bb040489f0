//! Values that may be absent.

use any::Any;
use base::intrinsics::replace;
use default::Default;
use slice::{mut_ref_slice, ref_slice};

#[deriving(Clone, Eq, Ord, TotalEq, TotalOrd, Show)]
pub enum Option<T> { None, Some(T) }

impl<T> Option<T> {
    pub fn is_some(&self) -> bool { !self.is_none() }
    pub fn is_none(&self) -> bool { match *self { None => true, _ => false } }

    pub fn as_ref<'a>(&'a self) -> Option<&'a T> { match *self { None => None, Some(ref value) => Some(value) } }

    pub fn as_mut<'a>(&'a mut self) -> Option<&'a mut T> {
        match *self { None => None, Some(ref mut value) => Some(value) }
    }

    pub fn as_slice<'a>(&'a self) -> &'a [T] { match *self { None => &[], Some(ref value) => ref_slice(value) } }

    pub fn as_mut_slice<'a>(&'a mut self) -> &'a mut [T] {
        match *self { None => &mut [], Some(ref mut value) => mut_ref_slice(value) }
    }

    pub fn expect<M: Any + Send>(self, message: M) -> T { match self { None => fail!(message), Some(value) => value } }
    pub fn unwrap(self) -> T { self.expect("called `Option::unwrap()` on a `None` value") }
    pub fn take_unwrap(&mut self) -> T { self.take().expect("called `Option::take_unwrap()` on a `None` value") }
    pub fn get_ref<'a>(&'a self) -> &'a T { self.as_ref().expect("called `Option::get_ref()` on a `None` value") }

    pub fn get_mut_ref<'a>(&'a mut self) -> &'a mut T {
        self.as_mut().expect("called `Option::get_mut_ref()` on a `None` value")
    }

    pub fn unwrap_or(self, fallback: T) -> T { match self { None => fallback, Some(value) => value } }
    pub fn unwrap_or_else(self, fallback: || -> T) -> T { match self { None => fallback(), Some(value) => value } }
    pub fn map<U>(self, f: |T| -> U) -> Option<U> { match self { None => None, Some(value) => Some(f(value)) } }
    pub fn map_or<U>(self, fallback: U, f: |T| -> U) -> U { match self { None => fallback, Some(value) => f(value) } }
    pub fn and<U>(self, next: Option<U>) -> Option<U> { if self.is_some() { next } else { None } }
    pub fn and_then<U>(self, next: |T| -> Option<U>) -> Option<U> { self.map_or(None, next) }
    pub fn or(self, fallback: Option<T>) -> Option<T> { if self.is_some() { self } else { fallback } }
    pub fn or_else(self, fallback: || -> Option<T>) -> Option<T> { if self.is_some() { self } else { fallback() } }
    pub fn take(&mut self) -> Option<T> { replace(self, None) }

    pub fn mutate(&mut self, f: |T| -> T) -> bool {
        *self = self.take().map(f);
        self.is_some()
    }

    pub fn mutate_or_set(&mut self, fallback: T, f: |T| -> T) -> bool {
        let was_present = self.mutate(f);
        if !was_present { *self = Some(fallback); }
        was_present
    }

    pub fn filtered(self, keeps: |&T| -> bool) -> Option<T> {
        if self.is_some() && keeps(self.get_ref()) { self } else { None }
    }

    pub fn while_some(self, step: |T| -> Option<T>) {
        let mut current = self;
        while current.is_some() { current = step(current.unwrap()); }
    }

    pub fn iter<'a>(&'a self) -> Item<&'a T> { self.as_ref().move_iter() }
    pub fn mut_iter<'a>(&'a mut self) -> Item<&'a mut T> { self.as_mut().move_iter() }
    pub fn move_iter(self) -> Item<T> { Item { remaining: self } }
}

impl<T: Default> Option<T> {
    pub fn unwrap_or_default(self) -> T { self.unwrap_or_else(|| Default::default()) }
}

impl<T> Default for Option<T> {
    fn default() -> Option<T> { None }
}

#[deriving(Clone)]
pub struct Item<T> { remaining: Option<T> }

impl<T> Iterator<T> for Item<T> {
    fn next(&mut self) -> Option<T> { self.remaining.take() }

    fn size_hint(&self) -> (uint, Option<uint>) {
        let count = self.remaining.is_some() as uint;
        (count, Some(count))
    }
}

impl<T> DoubleEndedIterator<T> for Item<T> {
    fn next_back(&mut self) -> Option<T> { self.next() }
}

impl<T> ExactSize<T> for Item<T> {}

/// All the values, unless one is absent.
pub fn collect<T, I: Iterator<Option<T>>, V: FromIterator<T>>(options: I) -> Option<V> {
    ::result::collect(options.map(|option| option.map_or(Err(()), |value| Ok(value)))).ok()
}
