//! Finding out the type of a value at run time.

use base::intrinsics::object_pointer;
use fmt;
use intrinsics::TypeId;

pub enum Void {}

pub trait Any {
    fn get_type_id(&self) -> TypeId;
}

impl<T: 'static> Any for T {
    fn get_type_id(&self) -> TypeId { TypeId::of::<T>() }
}

fn holds<T: 'static>(object: &Any) -> bool { object.get_type_id() == TypeId::of::<T>() }

pub trait AnyRefExt<'a> {
    fn is<T: 'static>(self) -> bool;
    fn as_ref<T: 'static>(self) -> Option<&'a T>;
}

impl<'a> AnyRefExt<'a> for &'a Any {
    fn is<T: 'static>(self) -> bool { holds::<T>(self) }
    fn as_ref<T: 'static>(self) -> Option<&'a T> { if holds::<T>(self) { Some(object_pointer(self)) } else { None } }
}

pub trait AnyMutRefExt<'a> {
    fn as_mut<T: 'static>(self) -> Option<&'a mut T>;
}

impl<'a> AnyMutRefExt<'a> for &'a mut Any {
    fn as_mut<T: 'static>(self) -> Option<&'a mut T> {
        if holds::<T>(self) { Some(object_pointer(self)) } else { None }
    }
}

pub trait AnyOwnExt {
    fn move<T: 'static>(self) -> Result<~T, Self>;
}

impl AnyOwnExt for ~Any {
    fn move<T: 'static>(self) -> Result<~T, ~Any> {
        if holds::<T>(self) { Ok(object_pointer(self)) } else { Err(self) }
    }
}

impl fmt::Show for ~Any {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.pad("~Any") }
}

impl<'a> fmt::Show for &'a Any {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { f.pad("&Any") }
}
