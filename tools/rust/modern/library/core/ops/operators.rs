// The traits of the arithmetic and bitwise operators.

macro_rules! binary {
    ($name:ident $method:ident $lang:tt $message:tt) => {
        #[lang = $lang]
        #[rustc_on_unimplemented = $message]
        pub trait $name<Rhs = Self> {
            type Output;

            #[must_use]
            fn $method(self, rhs: Rhs) -> Self::Output;
        }
    };
}

binary!(Add add "add" "cannot add `{Rhs}` to `{Self}`");
binary!(Sub sub "sub" "cannot subtract `{Rhs}` from `{Self}`");
binary!(Mul mul "mul" "cannot multiply `{Self}` by `{Rhs}`");
binary!(Div div "div" "cannot divide `{Self}` by `{Rhs}`");
binary!(Rem rem "rem" "cannot calculate the remainder of `{Self}` divided by `{Rhs}`");
binary!(BitAnd bitand "bitand" "no implementation for `{Self} & {Rhs}`");
binary!(BitOr bitor "bitor" "no implementation for `{Self} | {Rhs}`");
binary!(BitXor bitxor "bitxor" "no implementation for `{Self} ^ {Rhs}`");
binary!(Shl shl "shl" "no implementation for `{Self} << {Rhs}`");
binary!(Shr shr "shr" "no implementation for `{Self} >> {Rhs}`");

macro_rules! compound {
    ($name:ident $method:ident $lang:tt $message:tt) => {
        #[lang = $lang]
        #[rustc_on_unimplemented = $message]
        pub trait $name<Rhs = Self> {
            fn $method(&mut self, rhs: Rhs);
        }
    };
}

compound!(AddAssign add_assign "add_assign" "cannot add-assign `{Rhs}` to `{Self}`");
compound!(SubAssign sub_assign "sub_assign" "cannot subtract-assign `{Rhs}` from `{Self}`");
compound!(MulAssign mul_assign "mul_assign" "cannot multiply-assign `{Self}` by `{Rhs}`");
compound!(DivAssign div_assign "div_assign" "cannot divide-assign `{Self}` by `{Rhs}`");
compound!(RemAssign rem_assign "rem_assign" "cannot calculate and assign the remainder of `{Self}` divided by `{Rhs}`");
compound!(BitAndAssign bitand_assign "bitand_assign" "no implementation for `{Self} &= {Rhs}`");
compound!(BitOrAssign bitor_assign "bitor_assign" "no implementation for `{Self} |= {Rhs}`");
compound!(BitXorAssign bitxor_assign "bitxor_assign" "no implementation for `{Self} ^= {Rhs}`");
compound!(ShlAssign shl_assign "shl_assign" "no implementation for `{Self} <<= {Rhs}`");
compound!(ShrAssign shr_assign "shr_assign" "no implementation for `{Self} >>= {Rhs}`");

#[lang = "neg"]
pub trait Neg {
    type Output;

    #[must_use]
    fn neg(self) -> Self::Output;
}

#[lang = "not"]
pub trait Not {
    type Output;

    #[must_use]
    fn not(self) -> Self::Output;
}
