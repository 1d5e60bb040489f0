//! The names that need no import.

#![lacks(WindowsPath)]

pub use ascii::{Ascii, AsciiCast, AsciiStr, IntoBytes, OwnedAsciiCast};
pub use c_str::ToCStr;
pub use char::Char;
pub use clone::Clone;
pub use cmp::{Eq, Equal, Equiv, Greater, Less, Ord, Ordering, TotalEq, TotalOrd};
pub use comm::{Receiver, Sender, SyncSender, channel, sync_channel};
pub use container::{Container, Map, Mutable, MutableMap, MutableSet, Set};
pub use from_str::from_str;
pub use gc::GC;
pub use io::{Buffer, Reader, Seek, Writer};
pub use iter::{CloneableIterator, DoubleEndedIterator, ExactSize, Extendable, FromIterator, Iterator};
pub use iter::{MutableDoubleEndedIterator, OrdIterator, RandomAccessIterator, range};
pub use kinds::{Copy, Send, Share, Sized};
pub use mem::drop;
pub use num::{CheckedAdd, CheckedMul, CheckedSub, Float, FromPrimitive, Int, Num, NumCast, Primitive, Signed};
pub use num::{ToPrimitive, Unsigned};
pub use ops::{Add, BitAnd, BitOr, BitXor, Deref, DerefMut, Div, Drop, Index, Mul, Neg, Not, Rem, Shl, Shr, Sub};
pub use option::{None, Option, Some};
pub use path::{GenericPath, Path, PosixPath};
pub use ptr::RawPtr;
pub use result::{Err, Ok, Result};
pub use slice::{CloneableVector, ImmutableCloneableVector, ImmutableEqVector, ImmutableTotalOrdVector};
pub use slice::{ImmutableVector, MutableTotalOrdVector, MutableVector, OwnedVector, Vector, VectorVector};
pub use str::{IntoMaybeOwned, OwnedStr, Str, StrSlice, StrVector};
pub use strbuf::StrBuf;
pub use task::spawn;
pub use to_str::{IntoStr, ToStr};
pub use tuple::{Tuple1, Tuple2, Tuple3, Tuple4, Tuple5, Tuple6, Tuple7, Tuple8, Tuple9, Tuple10, Tuple11, Tuple12};
pub use vec::Vec;
