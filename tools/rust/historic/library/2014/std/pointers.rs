//! Owned, managed and borrowed pointers compare, print and hash as what they point to.

use default::Default;
use fmt;
use hash::Hash;

macro_rules! transparent(($($Pointer:ty),*) => ($(
    impl<'a, T: Eq> Eq for $Pointer {
        fn eq(&self, other: &$Pointer) -> bool { **self == **other }
        fn ne(&self, other: &$Pointer) -> bool { **self != **other }
    }

    impl<'a, T: TotalEq> TotalEq for $Pointer {}

    impl<'a, T: Ord> Ord for $Pointer {
        fn lt(&self, other: &$Pointer) -> bool { **self < **other }
        fn le(&self, other: &$Pointer) -> bool { **self <= **other }
        fn gt(&self, other: &$Pointer) -> bool { **self > **other }
        fn ge(&self, other: &$Pointer) -> bool { **self >= **other }
    }

    impl<'a, T: TotalOrd> TotalOrd for $Pointer {
        fn cmp(&self, other: &$Pointer) -> Ordering { (**self).cmp(&**other) }
    }

    impl<'a, T: fmt::Show> fmt::Show for $Pointer {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { (**self).fmt(f) }
    }

    impl<'a, S: Writer, T: Hash<S>> Hash<S> for $Pointer {
        fn hash(&self, state: &mut S) { (**self).hash(state) }
    }
)*))

transparent!(~T, @T, &'a T)

impl<'a, S: Writer, T: Hash<S>> Hash<S> for &'a mut T {
    fn hash(&self, state: &mut S) { (**self).hash(state) }
}

impl<T: Clone> Clone for ~T {
    fn clone(&self) -> ~T { box() (**self).clone() }
    fn clone_from(&mut self, source: &~T) { (**self).clone_from(&**source) }
}

impl<T> Clone for @T {
    fn clone(&self) -> @T { *self }
}

impl<'a, T> Clone for &'a T {
    fn clone(&self) -> &'a T { *self }
}

impl<T: Default> Default for ~T {
    fn default() -> ~T { box Default::default() }
}

impl<T: Default + 'static> Default for @T {
    fn default() -> @T { @Default::default() }
}
