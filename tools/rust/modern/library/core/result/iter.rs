// Iterating over a `Result`, and collecting into one.

use crate::iter::{Product, Sum};

#[derive(Debug)]
pub struct Iter<'a, T: 'a> {
    inner: Option<&'a T>,
}

#[derive(Debug)]
pub struct IterMut<'a, T: 'a> {
    inner: Option<&'a mut T>,
}

#[derive(Debug, Clone)]
pub struct IntoIter<T> {
    inner: Option<T>,
}

at_most_one!(['a, T] Iter<'a, T>, &'a T, inner);
at_most_one!(['a, T] IterMut<'a, T>, &'a mut T, inner);
at_most_one!([T] IntoIter<T>, T, inner);
clone_fields!([T] Iter<'_, T>: inner);

impl<T, E> Result<T, E> {
    pub fn iter(&self) -> Iter<'_, T> {
        Iter { inner: self.as_ref().ok() }
    }

    pub fn iter_mut(&mut self) -> IterMut<'_, T> {
        IterMut { inner: self.as_mut().ok() }
    }
}

into_iterator!([T, E] Result<T, E>, T, IntoIter<T>, |result| IntoIter { inner: result.ok() });
into_iterator!(['a, T, E] &'a Result<T, E>, &'a T, Iter<'a, T>, |result| result.iter());
into_iterator!(['a, T, E] &'a mut Result<T, E>, &'a mut T, IterMut<'a, T>, |result| result.iter_mut());

// Yields the values up to the first error, which it keeps.
struct UntilError<I, E> {
    results: I,
    error: Option<E>,
}

impl<T, E, I: Iterator<Item = Result<T, E>>> Iterator for UntilError<I, E> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        if self.error.is_some() {
            return None;
        }
        match self.results.next()? {
            Ok(value) => Some(value),
            Err(error) => {
                self.error = Some(error);
                None
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.results.size_hint().1)
    }
}

fn consume_values<I, E, V>(results: I, consume: impl FnOnce(&mut UntilError<I, E>) -> V) -> Result<V, E> {
    let mut values = UntilError { results, error: None };
    let consumed = consume(&mut values);
    if let Some(error) = values.error { Err(error) } else { Ok(consumed) }
}

impl<A, E, V: FromIterator<A>> FromIterator<Result<A, E>> for Result<V, E> {
    fn from_iter<I: IntoIterator<Item = Result<A, E>>>(iter: I) -> Self {
        consume_values(iter.into_iter(), |values| V::from_iter(values))
    }
}

impl<T: Sum<U>, U, E> Sum<Result<U, E>> for Result<T, E> {
    fn sum<I: Iterator<Item = Result<U, E>>>(iter: I) -> Self {
        consume_values(iter, |values| T::sum(values))
    }
}

impl<T: Product<U>, U, E> Product<Result<U, E>> for Result<T, E> {
    fn product<I: Iterator<Item = Result<U, E>>>(iter: I) -> Self {
        consume_values(iter, |values| T::product(values))
    }
}
