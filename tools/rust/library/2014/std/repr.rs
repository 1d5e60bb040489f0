//! What `{:?}` prints.

#![lacks(ReprVisitor)]

use base::intrinsics::repr;
use io::IoResult;

pub fn repr_to_str<T>(value: &T) -> ~str { repr(value) }

pub fn write_repr<T>(output: &mut Writer, value: &T) -> IoResult<()> { output.write_str(repr(value)) }
