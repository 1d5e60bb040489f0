use super::{FusedIterator, SizeHint, add_hints, exactly};

#[derive(Debug, Clone)]
#[must_use]
pub struct Peekable<I: Iterator> {
    pub(super) iter: I,
    pub(super) peeked: Option<Option<I::Item>>,
}

impl<I: Iterator> Peekable<I> {
    fn fill(&mut self) -> &mut Option<I::Item> {
        self.peeked.get_or_insert_with(|| self.iter.next())
    }

    pub fn peek(&mut self) -> Option<&I::Item> {
        self.fill().as_ref()
    }

    pub fn peek_mut(&mut self) -> Option<&mut I::Item> {
        self.fill().as_mut()
    }

    pub fn next_if(&mut self, func: impl FnOnce(&I::Item) -> bool) -> Option<I::Item> {
        if func(self.peek()?) { self.next() } else { None }
    }

    pub fn next_if_eq<T: ?Sized>(&mut self, expected: &T) -> Option<I::Item>
    where
        I::Item: PartialEq<T>,
    {
        self.next_if(|item| *item == *expected)
    }

    pub fn next_if_map<R>(&mut self, f: impl FnOnce(I::Item) -> Result<R, I::Item>) -> Option<R> {
        self.peek()?;
        f(self.next()?).map_err(|item| self.peeked = Some(Some(item))).ok()
    }

    pub fn next_if_map_mut<R>(&mut self, f: impl FnOnce(&mut I::Item) -> Option<R>) -> Option<R> {
        self.next_if_map(|mut item| f(&mut item).ok_or(item))
    }
}

impl<I: Iterator> Iterator for Peekable<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        if let Some(peeked) = self.peeked.take() { peeked } else { self.iter.next() }
    }

    fn size_hint(&self) -> SizeHint {
        match self.peeked {
            Some(None) => exactly(0),
            Some(Some(_)) => add_hints(exactly(1), self.iter.size_hint()),
            None => self.iter.size_hint(),
        }
    }
}

impl<I: DoubleEndedIterator> DoubleEndedIterator for Peekable<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        match &mut self.peeked {
            Some(None) => None,
            Some(peeked) => self.iter.next_back().or_else(|| peeked.take()),
            None => self.iter.next_back(),
        }
    }
}

impl<I: ExactSizeIterator> ExactSizeIterator for Peekable<I> {}
impl<I: FusedIterator> FusedIterator for Peekable<I> {}
