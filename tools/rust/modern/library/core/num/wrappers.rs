// `Wrapping` and `Saturating`. Their operators are generic over `Integer`, which keeps the number of impls small.

use crate::fmt::{self, Binary, Debug, Display, Formatter, LowerHex, Octal, UpperHex};
use crate::intrinsics::{wrapping_add, wrapping_mul, wrapping_shl, wrapping_shr, wrapping_sub};
use crate::iter::{Product, Sum};
use crate::ops::*;

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Wrapping<T>(pub T);

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[repr(transparent)]
pub struct Saturating<T>(pub T);

pub trait Integer:
    Copy
    + From<bool>
    + Not<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
    + Rem<Output = Self>
{
    const WRAPPING_DIV: fn(Self, Self) -> Self;
    const WRAPPING_REM: fn(Self, Self) -> Self;
    const SATURATING_ADD: fn(Self, Self) -> Self;
    const SATURATING_SUB: fn(Self, Self) -> Self;
    const SATURATING_MUL: fn(Self, Self) -> Self;
    const SATURATING_DIV: fn(Self, Self) -> Self;
}

pub trait Unsigned {}

macro_rules! operator {
    ($wrapper:ident, $name:ident $method:ident, $assign_name:ident $assign_method:ident, $function:expr) => {
        operator!($wrapper, $name $method, $wrapper<T>, $wrapper<T>, $function);
        operator!($wrapper, $name $method, $wrapper<T>, &$wrapper<T>, $function);
        operator!($wrapper, $name $method, &$wrapper<T>, $wrapper<T>, $function);
        operator!($wrapper, $name $method, &$wrapper<T>, &$wrapper<T>, $function);
        assignment!($wrapper, $assign_name $assign_method, $wrapper<T>, |left, right| $function(left, right.0));
        assignment!($wrapper, $assign_name $assign_method, &$wrapper<T>, |left, right| $function(left, right.0));
        assignment!($wrapper, $assign_name $assign_method, T, |left, right| $function(left, right));
        assignment!($wrapper, $assign_name $assign_method, &T, |left, right| $function(left, *right));
    };
    ($wrapper:ident, $name:ident $method:ident, $left:ty, $right:ty, $function:expr) => {
        impl<T: Integer> $name<$right> for $left {
            type Output = $wrapper<T>;

            fn $method(self, rhs: $right) -> $wrapper<T> {
                $wrapper($function(self.0, rhs.0))
            }
        }
    };
}

macro_rules! assignment {
    ($wrapper:ident, $name:ident $method:ident, $right_type:ty, |$left:ident, $right:ident| $result:expr) => {
        impl<T: Integer> $name<$right_type> for $wrapper<T> {
            fn $method(&mut self, $right: $right_type) {
                let $left = self.0;
                self.0 = $result;
            }
        }
    };
}

macro_rules! unary {
    ($wrapper:ident, $name:ident $method:ident, $($bound:ident)?, $operand:ty, |$value:ident| $result:expr) => {
        impl<T: Integer $(+ $bound)?> $name for $operand {
            type Output = $wrapper<T>;

            fn $method(self) -> $wrapper<T> {
                let $value = self.0;
                $wrapper($result)
            }
        }
    };
}

macro_rules! accumulate {
    ($wrapper:ident, $name:ident $method:ident, $($bound:ident)?, $starts_at_one:expr, $op:tt) => {
        impl<T: Integer $(+ $bound)?> $name for $wrapper<T> {
            fn $method<I: Iterator<Item = Self>>(iter: I) -> Self {
                iter.fold($wrapper(T::from($starts_at_one)), |total, item| total $op item)
            }
        }

        impl<'a, T: Integer $(+ $bound)?> $name<&'a $wrapper<T>> for $wrapper<T> {
            fn $method<I: Iterator<Item = &'a Self>>(iter: I) -> Self {
                iter.copied().$method()
            }
        }
    };
}

macro_rules! format_inner {
    ($wrapper:ident: $($format:ident)*) => {$(
        impl<T: $format> $format for $wrapper<T> {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                <T as $format>::fmt(&self.0, f)
            }
        }
    )*};
}

macro_rules! wrapper {
    ($wrapper:ident: $add:expr, $sub:expr, $mul:expr, $div:expr, $rem:expr $(; $negatable:ident, $summable:ident)?) => {
        operator!($wrapper, Add add, AddAssign add_assign, $add);
        operator!($wrapper, Sub sub, SubAssign sub_assign, $sub);
        operator!($wrapper, Mul mul, MulAssign mul_assign, $mul);
        operator!($wrapper, Div div, DivAssign div_assign, $div);
        operator!($wrapper, Rem rem, RemAssign rem_assign, $rem);
        operator!($wrapper, BitAnd bitand, BitAndAssign bitand_assign, T::bitand);
        operator!($wrapper, BitOr bitor, BitOrAssign bitor_assign, T::bitor);
        operator!($wrapper, BitXor bitxor, BitXorAssign bitxor_assign, T::bitxor);
        unary!($wrapper, Not not, , $wrapper<T>, |value| !value);
        unary!($wrapper, Not not, , &$wrapper<T>, |value| !value);
        unary!($wrapper, Neg neg, $($negatable)?, $wrapper<T>, |value| $sub(T::from(false), value));
        unary!($wrapper, Neg neg, $($negatable)?, &$wrapper<T>, |value| $sub(T::from(false), value));
        accumulate!($wrapper, Sum sum, $($summable)?, false, +);
        accumulate!($wrapper, Product product, $($summable)?, true, *);
        format_inner!($wrapper: Debug Display Binary Octal LowerHex UpperHex);
    };
}

wrapper!(Wrapping: wrapping_add, wrapping_sub, wrapping_mul, T::WRAPPING_DIV, T::WRAPPING_REM);
wrapper!(Saturating: T::SATURATING_ADD, T::SATURATING_SUB, T::SATURATING_MUL, T::SATURATING_DIV, T::rem; Neg, Unsigned);

macro_rules! shift {
    ($name:ident $method:ident, $assign_name:ident $assign_method:ident, $function:ident) => {
        shift!($name $method, Wrapping<T>, usize, $function);
        shift!($name $method, Wrapping<T>, &usize, $function);
        shift!($name $method, &Wrapping<T>, usize, $function);
        shift!($name $method, &Wrapping<T>, &usize, $function);
        assignment!(Wrapping, $assign_name $assign_method, usize, |left, right| $function(left, right as u32));
        assignment!(Wrapping, $assign_name $assign_method, &usize, |left, right| $function(left, *right as u32));
    };
    ($name:ident $method:ident, $left:ty, $right:ty, $function:ident) => {
        impl<T: Integer> $name<$right> for $left {
            type Output = Wrapping<T>;

            fn $method(self, rhs: $right) -> Wrapping<T> {
                Wrapping($function(self.0, rhs.clone() as u32))
            }
        }
    };
}

shift!(Shl shl, ShlAssign shl_assign, wrapping_shl);
shift!(Shr shr, ShrAssign shr_assign, wrapping_shr);

// Methods of `Saturating` that apply the integer's method, and give either its result or that wrapped again.
macro_rules! forward {
    ($result:ty: $($name:ident)*) => {$(
        pub const fn $name(self) -> $result {
            self.0.$name()
        }
    )*};
    ($($name:ident($($argument:ident)?) $inner:ident),*) => {$(
        pub const fn $name(self $(, $argument: u32)?) -> Self {
            Self(self.0.$inner($($argument)?))
        }
    )*};
}

macro_rules! integer {
    ($t:ty) => {
        impl Integer for $t {
            const WRAPPING_DIV: fn($t, $t) -> $t = <$t>::wrapping_div;
            const WRAPPING_REM: fn($t, $t) -> $t = <$t>::wrapping_rem;
            const SATURATING_ADD: fn($t, $t) -> $t = <$t>::saturating_add;
            const SATURATING_SUB: fn($t, $t) -> $t = <$t>::saturating_sub;
            const SATURATING_MUL: fn($t, $t) -> $t = <$t>::saturating_mul;
            const SATURATING_DIV: fn($t, $t) -> $t = <$t>::saturating_div;
        }

        impl Wrapping<$t> {
            forward!(reverse_bits() reverse_bits);
        }

        impl Saturating<$t> {
            pub const MIN: Self = Self(<$t>::MIN);
            pub const MAX: Self = Self(<$t>::MAX);
            pub const BITS: u32 = <$t>::BITS;

            forward!(u32: count_ones count_zeros leading_zeros trailing_zeros);
            forward!(rotate_left(n) rotate_left, rotate_right(n) rotate_right, pow(exp) saturating_pow);
            forward!(swap_bytes() swap_bytes, reverse_bits() reverse_bits, to_be() to_be, to_le() to_le);

            pub const fn from_be(x: Self) -> Self {
                x.to_be()
            }

            pub const fn from_le(x: Self) -> Self {
                x
            }
        }
    };
}

macro_rules! by_sign {
    ($signed:ty, $unsigned:ty) => {
        impl Saturating<$signed> {
            forward!(bool: is_positive is_negative);
            forward!(abs() saturating_abs, signum() signum);
        }

        impl Unsigned for $unsigned {}

        impl Saturating<$unsigned> {
            forward!(bool: is_power_of_two);
        }
    };
}

each_integer!(integer);
each_pair!(by_sign);
