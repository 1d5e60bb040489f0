//! Values or errors.

use fmt::Show;

#[deriving(Clone, Eq, Ord, TotalEq, TotalOrd, Show, Hash)]
#[must_use]
pub enum Result<T, E> { Ok(T), Err(E) }

impl<T, E> Result<T, E> {
    pub fn is_ok(&self) -> bool { match *self { Ok(_) => true, Err(_) => false } }
    pub fn is_err(&self) -> bool { !self.is_ok() }
    pub fn ok(self) -> Option<T> { match self { Ok(value) => Some(value), Err(_) => None } }
    pub fn err(self) -> Option<E> { match self { Ok(_) => None, Err(error) => Some(error) } }

    pub fn as_ref<'a>(&'a self) -> Result<&'a T, &'a E> {
        match *self { Ok(ref value) => Ok(value), Err(ref error) => Err(error) }
    }

    pub fn as_mut<'a>(&'a mut self) -> Result<&'a mut T, &'a mut E> {
        match *self { Ok(ref mut value) => Ok(value), Err(ref mut error) => Err(error) }
    }

    pub fn and_then<U>(self, next: |T| -> Result<U, E>) -> Result<U, E> { next(try!(self)) }

    pub fn or_else<F>(self, recover: |E| -> Result<T, F>) -> Result<T, F> {
        match self { Ok(value) => Ok(value), Err(error) => recover(error) }
    }

    pub fn map<U>(self, f: |T| -> U) -> Result<U, E> { Ok(f(try!(self))) }
    pub fn map_err<F>(self, f: |E| -> F) -> Result<T, F> { self.or_else(|error| Err(f(error))) }
    pub fn and<U>(self, next: Result<U, E>) -> Result<U, E> { match self { Ok(_) => next, Err(error) => Err(error) } }
    pub fn or(self, fallback: Result<T, E>) -> Result<T, E> { if self.is_ok() { self } else { fallback } }
    pub fn unwrap_or(self, fallback: T) -> T { self.ok().unwrap_or(fallback) }

    pub fn unwrap_or_handle(self, recover: |E| -> T) -> T {
        match self { Ok(value) => value, Err(error) => recover(error) }
    }
}

impl<T, E: Show> Result<T, E> {
    pub fn unwrap(self) -> T {
        self.unwrap_or_handle(|error| fail!("called `Result::unwrap()` on an `Err` value: {}", error))
    }
}

impl<T: Show, E> Result<T, E> {
    pub fn unwrap_err(self) -> E {
        match self {
            Ok(value) => fail!("called `Result::unwrap_err()` on an `Ok` value: {}", value),
            Err(error) => error
        }
    }
}

/// All the values, or the first error.
pub fn collect<T, E, I: Iterator<Result<T, E>>, V: FromIterator<T>>(mut results: I) -> Result<V, E> {
    let mut values: Vec<T> = Vec::new();
    for result in results { values.push(try!(result)); }
    Ok(FromIterator::from_iter(values.move_iter()))
}

pub fn fold<T, V, E, I: Iterator<Result<T, E>>>(mut results: I, start: V, f: |V, T| -> V) -> Result<V, E> {
    let mut total = start;
    for result in results {
        let value = try!(result);
        total = f(total, value);
    }
    Ok(total)
}

pub fn fold_<T, E, I: Iterator<Result<T, E>>>(results: I) -> Result<(), E> { fold(results, (), |_, _| ()) }
