use crate::vec::Vec;
use core::borrow::Borrow;
use core::cmp::Ordering;
use core::ops::Bound;

const LONGEST_LEAF: usize = 96;

// The place of an entry. The place after the last one is the start of a leaf that does not exist.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Position {
    pub leaf: usize,
    pub index: usize,
}

impl Position {
    pub const START: Position = Position { leaf: 0, index: 0 };

    pub fn is_before(self, other: Position) -> bool {
        self.leaf < other.leaf || self.leaf == other.leaf && self.index < other.index
    }

    // Moves on to the next leaf, if this is the end of one.
    pub fn settled<T>(self, leaves: &[Vec<T>]) -> Position {
        if self.leaf < leaves.len() && self.index == leaves[self.leaf].len() {
            Position { leaf: self.leaf + 1, index: 0 }
        } else {
            self
        }
    }

    pub fn next<T>(self, leaves: &[Vec<T>]) -> Position {
        Position { leaf: self.leaf, index: self.index + 1 }.settled(leaves)
    }

    pub fn previous<T>(self, leaves: &[Vec<T>]) -> Position {
        if self.index > 0 {
            Position { leaf: self.leaf, index: self.index - 1 }
        } else {
            Position { leaf: self.leaf - 1, index: leaves[self.leaf - 1].len() - 1 }
        }
    }
}

// No leaf is empty.
#[derive(Clone)]
pub struct Tree<K, V> {
    pub leaves: Vec<Vec<(K, V)>>,
    pub len: usize,
}

impl<K, V> Tree<K, V> {
    pub const fn new() -> Self {
        Tree { leaves: Vec::new(), len: 0 }
    }

    pub fn end(&self) -> Position {
        Position { leaf: self.leaves.len(), index: 0 }
    }

    pub fn last(&self) -> Position {
        self.end().previous(&self.leaves)
    }

    pub fn at(&self, position: Position) -> &(K, V) {
        &self.leaves[position.leaf][position.index]
    }

    pub fn at_mut(&mut self, position: Position) -> &mut (K, V) {
        &mut self.leaves[position.leaf][position.index]
    }

    // The position of the key, or else of the first greater one.
    pub fn search<Q: Ord + ?Sized>(&self, key: &Q) -> Result<Position, Position>
    where
        K: Borrow<Q>,
    {
        let (mut leaf, mut end) = (0, self.leaves.len());
        if end == 0 {
            return Err(Position::START);
        }
        while end - leaf > 1 {
            let middle = (leaf + end) >> 1;
            if let Ordering::Less = Q::cmp(key, K::borrow(&self.leaves[middle][0].0)) {
                end = middle;
            } else {
                leaf = middle;
            }
        }
        let entries = self.leaves[leaf].as_slice();
        let (mut index, mut end) = (0, entries.len());
        while index < end {
            let middle = (index + end) >> 1;
            match Q::cmp(key, K::borrow(&entries[middle].0)) {
                Ordering::Less => end = middle,
                Ordering::Equal => return Ok(Position { leaf, index: middle }),
                Ordering::Greater => index = middle + 1,
            }
        }
        Err(Position { leaf, index }.settled(&self.leaves))
    }

    fn boundary<Q: Ord + ?Sized>(&self, key: &Q, is_after_key: bool) -> Position
    where
        K: Borrow<Q>,
    {
        match self.search(key) {
            Ok(position) if is_after_key => position.next(&self.leaves),
            Ok(position) | Err(position) => position,
        }
    }

    pub fn start_at<Q: Ord + ?Sized>(&self, bound: Bound<&Q>) -> Position
    where
        K: Borrow<Q>,
    {
        match bound {
            Bound::Included(key) => self.boundary(key, false),
            Bound::Excluded(key) => self.boundary(key, true),
            Bound::Unbounded => Position::START,
        }
    }

    pub fn end_at<Q: Ord + ?Sized>(&self, bound: Bound<&Q>) -> Position
    where
        K: Borrow<Q>,
    {
        match bound {
            Bound::Included(key) => self.boundary(key, true),
            Bound::Excluded(key) => self.boundary(key, false),
            Bound::Unbounded => self.end(),
        }
    }

    // Gives the position that the entry has in the end.
    pub fn insert(&mut self, Position { mut leaf, mut index }: Position, entry: (K, V)) -> Position {
        if self.leaves.is_empty() {
            self.leaves.push(Vec::new());
        } else if index == 0 && leaf > 0 {
            leaf -= 1;
            index = self.leaves[leaf].len();
        }
        if self.leaves[leaf].len() == LONGEST_LEAF {
            let upper = self.leaves[leaf].split_off(LONGEST_LEAF / 2);
            self.leaves.insert(leaf + 1, upper);
            if index > LONGEST_LEAF / 2 {
                leaf += 1;
                index -= LONGEST_LEAF / 2;
            }
        }
        self.leaves[leaf].insert(index, entry);
        self.len += 1;
        Position { leaf, index }
    }

    // The next entry is then at the same position, once that is settled.
    pub fn remove(&mut self, position: Position) -> (K, V) {
        let entry = self.leaves[position.leaf].remove(position.index);
        if self.leaves[position.leaf].is_empty() {
            self.leaves.remove(position.leaf);
        }
        self.len -= 1;
        entry
    }

    pub fn split_off(&mut self, position: Position) -> Self {
        let mut leaves = self.leaves.split_off(position.leaf);
        if position.index > 0 {
            let upper = leaves[0].split_off(position.index);
            self.leaves.push(core::mem::replace(&mut leaves[0], upper));
        }
        let len: usize = leaves.iter().map(Vec::len).sum();
        self.len -= len;
        Tree { leaves, len }
    }
}
