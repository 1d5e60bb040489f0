//! What `{:?}` prints.

#![lacks(ReprVisitor)]

use base::intrinsics::repr;
use io::IoResult;

pub fn repr_to_str<T>(value: &T) -> ~str { repr(value) }

pub fn write_repr<T>(output: &mut Writer, value: &T) -> IoResult<()> { output.write_str(repr(value)) }

/// For the method `shown_fields`, through which a struct prints the private fields that the real one had. Printing a
/// struct that has no such method is unsupported.
mod shown {
    use base::intrinsics::repr;

    pub fn field<T>(name: &str, value: &T) -> ~str { name + ": " + repr(value) }
    pub fn fields(all: &[~str]) -> ~str { all.connect(", ") }
    pub fn address<T>(pointer: *T) -> *mut T { pointer as *mut T }
}
