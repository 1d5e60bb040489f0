//! Tuples of up to twelve elements.

use default::Default;
use fmt;
use hash::Hash;

// An element is its type, a name for it in each of two tuples, and its three accessors. A repetition cannot hold
// another over the same list, so `$all` is the pattern that binds every element.
macro_rules! tuple((
    $Tuple:ident $all:tt $(($T:ident $mine:ident $theirs:ident $val:ident $get:ident $get_mut:ident))*
) => (
    #[condensed]
    pub trait $Tuple<$($T),*> {
        #[private]
        fn into_tuple_parts(self) -> ($($T,)*);
        #[private]
        fn tuple_parts<'a>(&'a self) -> ($(&'a $T,)*);
        #[private]
        fn mut_tuple_parts<'a>(&'a mut self) -> ($(&'a mut $T,)*);
        $(
            fn $val(self) -> $T { let $all = self.into_tuple_parts(); $mine }
            fn $get<'a>(&'a self) -> &'a $T { let $all = self.tuple_parts(); $mine }
            fn $get_mut<'a>(&'a mut self) -> &'a mut $T { let $all = self.mut_tuple_parts(); $mine }
        )*
    }

    impl<$($T),*> $Tuple<$($T),*> for ($($T,)*) {
        fn into_tuple_parts(self) -> ($($T,)*) { self }
        fn tuple_parts<'a>(&'a self) -> ($(&'a $T,)*) { let ($(ref $mine,)*) = *self; $all }
        fn mut_tuple_parts<'a>(&'a mut self) -> ($(&'a mut $T,)*) { let ($(ref mut $mine,)*) = *self; $all }
    }

    impl<$($T: Clone),*> Clone for ($($T,)*) {
        fn clone(&self) -> ($($T,)*) { let ($(ref $mine,)*) = *self; ($((*$mine).clone(),)*) }
    }

    impl<$($T: Default),*> Default for ($($T,)*) {
        fn default() -> ($($T,)*) { ($(default::<$T>(),)*) }
    }

    impl<$($T: Eq),*> Eq for ($($T,)*) {
        fn eq(&self, other: &($($T,)*)) -> bool { unless_equal!(self, other, [$($mine $theirs)*], never, true) }
    }

    impl<$($T: TotalEq),*> TotalEq for ($($T,)*) {}

    impl<$($T: Ord),*> Ord for ($($T,)*) {
        fn lt(&self, other: &($($T,)*)) -> bool { unless_equal!(self, other, [$($mine $theirs)*], less, false) }
        fn le(&self, other: &($($T,)*)) -> bool { unless_equal!(self, other, [$($mine $theirs)*], less, true) }
        fn ge(&self, other: &($($T,)*)) -> bool { other.le(self) }
    }

    impl<$($T: TotalOrd),*> TotalOrd for ($($T,)*) {
        fn cmp(&self, other: &($($T,)*)) -> Ordering { unless_equal!(self, other, [$($mine $theirs)*], order, Equal) }
    }

    impl<$($T: fmt::Show),*> fmt::Show for ($($T,)*) {
        fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
            let ($(ref $mine,)*) = *self;
            show_tuple(f, &[$(fmt::rt::show($mine)),*])
        }
    }

    impl<S: Writer, $($T: Hash<S>),*> Hash<S> for ($($T,)*) {
        fn hash(&self, state: &mut S) { let ($(ref $mine,)*) = *self; $((*$mine).hash(state);)* }
    }
))

// Gives what `$judge` makes of the first elements that differ, or `$tie`.
macro_rules! unless_equal(($left:expr, $right:expr, [$($mine:ident $theirs:ident)*], $judge:ident, $tie:expr) => ({
    let ($(ref $mine,)*) = *$left;
    let ($(ref $theirs,)*) = *$right;
    $(if *$mine != *$theirs { return $judge($mine, $theirs); })*
    $tie
}))

fn never<T>(_: &T, _: &T) -> bool { false }
fn less<T: Ord>(left: &T, right: &T) -> bool { *left < *right }
fn order<T: TotalOrd>(left: &T, right: &T) -> Ordering { (*left).cmp(right) }
fn default<T: Default>() -> T { Default::default() }

fn show_tuple(f: &mut fmt::Formatter, elements: &[fmt::rt::Piece]) -> fmt::Result {
    for (index, element) in elements.iter().enumerate() {
        try!(f.buf.write_str(if index == 0 { "(" } else { ", " }));
        try!(element.write_to(f.buf));
    }
    f.buf.write_str(if elements.len() == 1 { ",)" } else { ")" })
}

// Each tuple has the elements of the one before it, and one more.
macro_rules! tuples(
    ([$($names:ident)*] [$($elements:tt)*]) => ();
    ([$($names:ident)*] [$($elements:tt)*] $Tuple:ident $name:ident $element:tt $($longer:tt)*) => (
        tuple!($Tuple ($($names,)* $name,) $($elements)* $element)
        tuples!([$($names)* $name] [$($elements)* $element] $($longer)*)
    );
)

tuples!([] []
    Tuple1 a (A a other_a val0 ref0 mut0)
    Tuple2 b (B b other_b val1 ref1 mut1)
    Tuple3 c (C c other_c val2 ref2 mut2)
    Tuple4 d (D d other_d val3 ref3 mut3)
    Tuple5 e (E e other_e val4 ref4 mut4)
    Tuple6 g (G g other_g val5 ref5 mut5)
    Tuple7 h (H h other_h val6 ref6 mut6)
    Tuple8 i (I i other_i val7 ref7 mut7)
    Tuple9 j (J j other_j val8 ref8 mut8)
    Tuple10 k (K k other_k val9 ref9 mut9)
    Tuple11 l (L l other_l val10 ref10 mut10)
    Tuple12 m (M m other_m val11 ref11 mut11)
)
