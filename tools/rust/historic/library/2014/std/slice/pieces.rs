//! Iterators that cut pieces off a slice.

use base::intrinsics::transmute;
use iter::size_hints;
use kinds::marker::NoCopy;
use num::Saturating;
use slice::Chunks;

/// `rest` is `None` once the last piece has gone.
pub struct Splits<'a, T> { rest: Option<&'a [T]>, separates: |&T|: 'a -> bool }

pub fn splits<'a, T>(slice: &'a [T], separates: |&T|: 'a -> bool) -> Splits<'a, T> {
    Splits { rest: Some(slice), separates: separates }
}

impl<'a, T> Iterator<&'a [T]> for Splits<'a, T> {
    fn next(&mut self) -> Option<&'a [T]> {
        self.rest.take().map(|rest| {
            let separator = rest.iter().position(|item| (self.separates)(item));
            self.rest = separator.map(|index| rest.slice_from(index + 1));
            rest.slice_to(separator.unwrap_or(rest.len()))
        })
    }

    fn size_hint(&self) -> (uint, Option<uint>) { self.rest.map_or((0, Some(0)), |rest| (1, Some(rest.len() + 1))) }
}

impl<'a, T> DoubleEndedIterator<&'a [T]> for Splits<'a, T> {
    fn next_back(&mut self) -> Option<&'a [T]> {
        self.rest.take().map(|rest| {
            let separator = rest.iter().rposition(|item| (self.separates)(item));
            self.rest = separator.map(|index| rest.slice_to(index));
            rest.slice_from(separator.map_or(0, |index| index + 1))
        })
    }
}

pub struct SplitsN<'a, T> { pieces: Splits<'a, T>, cuts: uint, from_end: bool }

pub fn limited<'a, T>(pieces: Splits<'a, T>, cuts: uint, from_end: bool) -> SplitsN<'a, T> {
    SplitsN { pieces: pieces, cuts: cuts, from_end: from_end }
}

impl<'a, T> Iterator<&'a [T]> for SplitsN<'a, T> {
    fn next(&mut self) -> Option<&'a [T]> {
        if self.cuts == 0 { return self.pieces.rest.take(); }
        self.cuts -= 1;
        if self.from_end { self.pieces.next_back() } else { self.pieces.next() }
    }

    fn size_hint(&self) -> (uint, Option<uint>) {
        size_hints::shorter(self.pieces.size_hint(), size_hints::exactly(self.cuts.saturating_add(1)))
    }
}

pub struct MutSplits<'a, T> { pieces: Splits<'a, T>, no_copy: NoCopy }

pub fn mut_splits<'a, T>(slice: &'a mut [T], separates: |&T|: 'a -> bool) -> MutSplits<'a, T> {
    MutSplits { pieces: splits(slice, separates), no_copy: NoCopy }
}

/// Pieces do not overlap, so those of a slice that was unique are unique too.
fn unique<'a, T>(piece: Option<&'a [T]>) -> Option<&'a mut [T]> {
    piece.map(|slice| transmute::<&'a [T], &'a mut [T]>(slice))
}

impl<'a, T> Iterator<&'a mut [T]> for MutSplits<'a, T> {
    fn next(&mut self) -> Option<&'a mut [T]> { unique(self.pieces.next()) }
    fn size_hint(&self) -> (uint, Option<uint>) { self.pieces.size_hint() }
}

impl<'a, T> DoubleEndedIterator<&'a mut [T]> for MutSplits<'a, T> {
    fn next_back(&mut self) -> Option<&'a mut [T]> { unique(self.pieces.next_back()) }
}

pub struct MutChunks<'a, T> { pieces: Chunks<'a, T>, no_copy: NoCopy }

pub fn mut_chunks<'a, T>(slice: &'a mut [T], chunk_size: uint) -> MutChunks<'a, T> {
    assert!(chunk_size > 0);
    MutChunks { pieces: slice.chunks(chunk_size), no_copy: NoCopy }
}

impl<'a, T> Iterator<&'a mut [T]> for MutChunks<'a, T> {
    fn next(&mut self) -> Option<&'a mut [T]> { unique(self.pieces.next()) }
    fn size_hint(&self) -> (uint, Option<uint>) { self.pieces.size_hint() }
}

impl<'a, T> DoubleEndedIterator<&'a mut [T]> for MutChunks<'a, T> {
    fn next_back(&mut self) -> Option<&'a mut [T]> { unique(self.pieces.next_back()) }
}
