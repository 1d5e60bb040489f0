//! The iterators of a tree could only go forwards, though those of the vectors behind ours can do more.

pub struct Forward<I> { source: I }

pub fn forward<I>(source: I) -> Forward<I> { Forward { source: source } }

impl<A, I: Iterator<A>> Iterator<A> for Forward<I> {
    fn next(&mut self) -> Option<A> { self.source.next() }
    fn size_hint(&self) -> (uint, Option<uint>) { self.source.size_hint() }
}
