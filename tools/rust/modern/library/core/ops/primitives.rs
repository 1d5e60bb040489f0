// The operators on numbers and `bool`. The compiler builds in each operator on two scalars, so nothing here recurses.

use super::operators::*;

macro_rules! binary {
    ($t:ty, $name:ident $method:ident $op:tt, $assign_name:ident $assign_method:ident $assign_op:tt) => {
        binary!($t, $name $method, $t, $t, |left, right| left $op right);
        binary!($t, $name $method, $t, &$t, |left, right| left $op *right);
        binary!($t, $name $method, &$t, $t, |left, right| *left $op right);
        binary!($t, $name $method, &$t, &$t, |left, right| *left $op *right);

        impl $assign_name for $t {
            #[track_caller]
            fn $assign_method(&mut self, rhs: $t) {
                *self $assign_op rhs
            }
        }

        impl $assign_name<&$t> for $t {
            #[track_caller]
            fn $assign_method(&mut self, rhs: &$t) {
                *self $assign_op *rhs
            }
        }
    };
    ($t:ty, $name:ident $method:ident, $left_type:ty, $right_type:ty, |$left:ident, $right:ident| $result:expr) => {
        impl $name<$right_type> for $left_type {
            type Output = $t;

            #[track_caller]
            fn $method(self, $right: $right_type) -> $t {
                let $left = self;
                $result
            }
        }
    };
}

macro_rules! unary {
    ($t:ty, $name:ident $method:ident $op:tt) => {
        impl $name for $t {
            type Output = $t;

            #[track_caller]
            fn $method(self) -> $t {
                $op self
            }
        }

        impl $name for &$t {
            type Output = $t;

            #[track_caller]
            fn $method(self) -> $t {
                $op *self
            }
        }
    };
}

macro_rules! arithmetic {
    ($t:ty) => {
        binary!($t, Add add +, AddAssign add_assign +=);
        binary!($t, Sub sub -, SubAssign sub_assign -=);
        binary!($t, Mul mul *, MulAssign mul_assign *=);
        binary!($t, Div div /, DivAssign div_assign /=);
        binary!($t, Rem rem %, RemAssign rem_assign %=);
    };
}

macro_rules! bitwise {
    ($t:ty) => {
        binary!($t, BitAnd bitand &, BitAndAssign bitand_assign &=);
        binary!($t, BitOr bitor |, BitOrAssign bitor_assign |=);
        binary!($t, BitXor bitxor ^, BitXorAssign bitxor_assign ^=);
        unary!($t, Not not !);
    };
}

macro_rules! negation {
    ($t:ty) => { unary!($t, Neg neg -); };
}

each_number!(arithmetic);
each_integer!(bitwise);
bitwise!(bool);
each_signed!(negation);
each!(negation: f32, f64);

impl Not for ! {
    type Output = !;

    fn not(self) -> ! {
        self
    }
}

// Any integer shifts any other. One bound on the right side stands for 1,728 impls.
pub trait ShiftAmount {
    // An amount that does not fit becomes `u32::MAX`, which overflows every shift.
    fn amount(value: Self) -> u32;
}

macro_rules! shift {
    ($t:ty, $name:ident $method:ident $op:tt, $assign_name:ident $assign_method:ident) => {
        impl<R: ShiftAmount> $name<R> for $t {
            type Output = $t;

            #[track_caller]
            fn $method(self, rhs: R) -> $t {
                self $op R::amount(rhs)
            }
        }

        impl<R: ShiftAmount> $name<R> for &$t {
            type Output = $t;

            #[track_caller]
            fn $method(self, rhs: R) -> $t {
                *self $op R::amount(rhs)
            }
        }

        impl<R: ShiftAmount> $assign_name<R> for $t {
            #[track_caller]
            fn $assign_method(&mut self, rhs: R) {
                *self = *self $op R::amount(rhs)
            }
        }
    };
}

macro_rules! shifts {
    ($t:ty) => {
        shift!($t, Shl shl <<, ShlAssign shl_assign);
        shift!($t, Shr shr >>, ShrAssign shr_assign);

        impl ShiftAmount for $t {
            fn amount(value: $t) -> u32 {
                if value as u8 as $t == value { value as u32 } else { u32::MAX }
            }
        }

        impl ShiftAmount for &$t {
            fn amount(value: Self) -> u32 {
                <$t as ShiftAmount>::amount(*value)
            }
        }
    };
}

each_integer!(shifts);
