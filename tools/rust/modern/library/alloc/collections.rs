pub mod binary_heap;
mod btree;
pub mod linked_list;
mod map_macros;
pub mod vec_deque;

pub mod btree_map {
    pub use super::btree::map::*;
}

pub mod btree_set {
    pub use super::btree::set::*;
}

pub use self::binary_heap::BinaryHeap;
pub use self::btree_map::BTreeMap;
pub use self::btree_set::BTreeSet;
pub use self::linked_list::LinkedList;
pub use self::vec_deque::VecDeque;

use core::alloc::Layout;
use core::error::Error;
use core::fmt::{self, Display, Formatter};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TryReserveError {
    pub(crate) kind: TryReserveErrorKind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum TryReserveErrorKind {
    CapacityOverflow,
    AllocError { layout: Layout, non_exhaustive: () },
}

impl TryReserveError {
    #[unstable]
    pub const CAPACITY_OVERFLOW: TryReserveError = TryReserveError { kind: TryReserveErrorKind::CapacityOverflow };
}

impl Display for TryReserveError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str("memory allocation failed because the ")?;
        f.write_str(match self.kind {
            TryReserveErrorKind::CapacityOverflow => "computed capacity exceeded the collection's maximum",
            TryReserveErrorKind::AllocError { .. } => "memory allocator returned an error",
        })
    }
}

impl Error for TryReserveError {}
