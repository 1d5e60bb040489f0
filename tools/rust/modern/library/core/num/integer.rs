// The methods that signed and unsigned integers share.

use crate::intrinsics::{self, transmute};

macro_rules! bit_methods {
    ($t:ty) => {
        impl $t {
            pub const BITS: u32 = size_of::<$t>() as u32 * 8;

            #[rustc_promotable]
            pub const fn min_value() -> Self {
                Self::MIN
            }

            #[rustc_promotable]
            pub const fn max_value() -> Self {
                Self::MAX
            }

            pub const fn count_ones(self) -> u32 {
                intrinsics::count_ones(self)
            }

            pub const fn count_zeros(self) -> u32 {
                intrinsics::count_ones(!self)
            }

            pub const fn leading_zeros(self) -> u32 {
                intrinsics::leading_zeros(self)
            }

            pub const fn trailing_zeros(self) -> u32 {
                intrinsics::trailing_zeros(self)
            }

            pub const fn leading_ones(self) -> u32 {
                intrinsics::leading_zeros(!self)
            }

            pub const fn trailing_ones(self) -> u32 {
                intrinsics::trailing_zeros(!self)
            }

            pub const fn rotate_left(self, n: u32) -> Self {
                intrinsics::rotate_left(self, n)
            }

            pub const fn rotate_right(self, n: u32) -> Self {
                intrinsics::rotate_left(self, intrinsics::wrapping_sub(0, n))
            }

            pub const fn swap_bytes(self) -> Self {
                Self::from_le_bytes(self.to_be_bytes())
            }

            pub const fn reverse_bits(self) -> Self {
                Self::from_be_bytes(reverse_each_byte(self.to_le_bytes()))
            }

            pub const fn from_be(x: Self) -> Self {
                x.swap_bytes()
            }

            pub const fn from_le(x: Self) -> Self {
                x
            }

            pub const fn to_be(self) -> Self {
                self.swap_bytes()
            }

            pub const fn to_le(self) -> Self {
                self
            }

            pub const fn unbounded_shl(self, rhs: u32) -> Self {
                if rhs < Self::BITS { self << rhs } else { 0 }
            }

            pub const fn unbounded_shr(self, rhs: u32) -> Self {
                if rhs < Self::BITS { self >> rhs } else { self >> (Self::BITS - 1) >> 1 }
            }
        }
    };
}

macro_rules! byte_methods {
    ($t:ty) => {
        impl $t {
            pub const fn to_be_bytes(self) -> [u8; size_of::<$t>()] {
                reversed(self.to_le_bytes())
            }

            pub const fn to_le_bytes(self) -> [u8; size_of::<$t>()] {
                unsafe { transmute(self) }
            }

            pub const fn to_ne_bytes(self) -> [u8; size_of::<$t>()] {
                self.to_le_bytes()
            }

            pub const fn from_be_bytes(bytes: [u8; size_of::<$t>()]) -> Self {
                Self::from_le_bytes(reversed(bytes))
            }

            pub const fn from_le_bytes(bytes: [u8; size_of::<$t>()]) -> Self {
                unsafe { transmute(bytes) }
            }

            pub const fn from_ne_bytes(bytes: [u8; size_of::<$t>()]) -> Self {
                Self::from_le_bytes(bytes)
            }
        }
    };
}

const fn reversed<const N: usize>(mut bytes: [u8; N]) -> [u8; N] {
    bytes.reverse();
    bytes
}

const fn reverse_each_byte<const N: usize>(mut bytes: [u8; N]) -> [u8; N] {
    let mut index = 0;
    while index < N {
        let nibbles = bytes[index].rotate_left(4);
        let pairs = (nibbles & 0x33) << 2 | (nibbles >> 2) & 0x33;
        bytes[index] = (pairs & 0x55) << 1 | (pairs >> 1) & 0x55;
        index += 1;
    }
    bytes
}

// The operations that hot loops use, each as a direct call of its intrinsic.
macro_rules! basic_operation {
    ($with_overflow:ident $overflowing:ident $checked:ident $strict:ident $wrapping:ident $unchecked:ident $op:tt) => {
        pub const fn $overflowing(self, rhs: Self) -> (Self, bool) {
            intrinsics::$with_overflow(self, rhs)
        }

        pub const fn $checked(self, rhs: Self) -> Option<Self> {
            if let (value, false) = intrinsics::$with_overflow(self, rhs) { Some(value) } else { None }
        }

        #[track_caller]
        pub const fn $strict(self, rhs: Self) -> Self {
            self $op rhs
        }

        pub const fn $wrapping(self, rhs: Self) -> Self {
            intrinsics::$wrapping(self, rhs)
        }

        pub const unsafe fn $unchecked(self, rhs: Self) -> Self {
            intrinsics::$wrapping(self, rhs)
        }
    };
}

// `$on_overflow` is the wrapped result of `MIN / -1`.
macro_rules! division {
    ($overflowing:ident $checked:ident $wrapping:ident, $on_overflow:expr, $plain:ident) => {
        #[track_caller]
        pub const fn $overflowing(self, rhs: Self) -> (Self, bool) {
            let overflows = Self::MIN != 0 && self == Self::MIN && rhs == !0;
            (if overflows { $on_overflow } else { self.$plain(rhs) }, overflows)
        }

        pub const fn $checked(self, rhs: Self) -> Option<Self> {
            if rhs == 0 {
                return None;
            }
            if let (value, false) = self.$overflowing(rhs) { Some(value) } else { None }
        }

        #[track_caller]
        pub const fn $wrapping(self, rhs: Self) -> Self {
            self.$overflowing(rhs).0
        }
    };
}

macro_rules! arithmetic_methods {
    ($t:ty) => {
        impl $t {
            basic_operation!(add_with_overflow overflowing_add checked_add strict_add wrapping_add unchecked_add +);
            basic_operation!(sub_with_overflow overflowing_sub checked_sub strict_sub wrapping_sub unchecked_sub -);
            basic_operation!(mul_with_overflow overflowing_mul checked_mul strict_mul wrapping_mul unchecked_mul *);
            division!(overflowing_div checked_div wrapping_div, Self::MIN, strict_div);
            division!(overflowing_rem checked_rem wrapping_rem, 0, strict_rem);
            division!(overflowing_div_euclid checked_div_euclid wrapping_div_euclid, Self::MIN, div_euclid);
            division!(overflowing_rem_euclid checked_rem_euclid wrapping_rem_euclid, 0, rem_euclid);

            from_overflowing! {
                overflowing_neg() checked_neg strict_neg wrapping_neg "negate";
                overflowing_shl(rhs: u32) checked_shl strict_shl wrapping_shl "shift left";
                overflowing_shr(rhs: u32) checked_shr strict_shr wrapping_shr "shift right";
                overflowing_pow(exp: u32) checked_pow strict_pow wrapping_pow "multiply";
            }

            #[track_caller]
            pub const fn strict_div(self, rhs: Self) -> Self {
                self / rhs
            }

            #[track_caller]
            pub const fn strict_rem(self, rhs: Self) -> Self {
                self % rhs
            }

            #[track_caller]
            pub const fn strict_div_euclid(self, rhs: Self) -> Self {
                self.div_euclid(rhs)
            }

            #[track_caller]
            pub const fn strict_rem_euclid(self, rhs: Self) -> Self {
                self.rem_euclid(rhs)
            }

            pub const fn overflowing_neg(self) -> (Self, bool) {
                intrinsics::sub_with_overflow(0, self)
            }

            pub const fn overflowing_shl(self, rhs: u32) -> (Self, bool) {
                (intrinsics::wrapping_shl(self, rhs), rhs >= Self::BITS)
            }

            pub const fn overflowing_shr(self, rhs: u32) -> (Self, bool) {
                (intrinsics::wrapping_shr(self, rhs), rhs >= Self::BITS)
            }

            pub const unsafe fn unchecked_shl(self, rhs: u32) -> Self {
                self.wrapping_shl(rhs)
            }

            pub const unsafe fn unchecked_shr(self, rhs: u32) -> Self {
                self.wrapping_shr(rhs)
            }

            pub const fn overflowing_pow(self, mut exp: u32) -> (Self, bool) {
                let (mut base, mut power, mut overflowed) = (self, 1, false);
                while exp > 0 {
                    let (product, wrapped) =
                        intrinsics::mul_with_overflow(base, if exp % 2 == 1 { power } else { base });
                    overflowed |= wrapped;
                    if exp % 2 == 1 {
                        power = product;
                        exp -= 1;
                    } else {
                        base = product;
                        exp /= 2;
                    }
                }
                (power, overflowed)
            }

            pub const fn pow(self, exp: u32) -> Self {
                self.strict_pow(exp)
            }

            pub const fn saturating_add(self, rhs: Self) -> Self {
                saturate!(self.overflowing_add(rhs), rhs > 0)
            }

            pub const fn saturating_sub(self, rhs: Self) -> Self {
                saturate!(self.overflowing_sub(rhs), self > rhs)
            }

            pub const fn saturating_mul(self, rhs: Self) -> Self {
                saturate!(self.overflowing_mul(rhs), (self > 0) == (rhs > 0))
            }

            #[track_caller]
            pub const fn saturating_div(self, rhs: Self) -> Self {
                saturate!(self.overflowing_div(rhs), true)
            }

            pub const fn saturating_pow(self, exp: u32) -> Self {
                saturate!(self.overflowing_pow(exp), self > 0 || exp % 2 == 0)
            }

            pub const fn checked_ilog(self, base: Self) -> Option<u32> {
                if self > 0 && base > 1 { Some(self.ilog(base)) } else { None }
            }

            pub const fn checked_ilog2(self) -> Option<u32> {
                if self > 0 { Some(self.ilog2()) } else { None }
            }

            pub const fn checked_ilog10(self) -> Option<u32> {
                self.checked_ilog(10)
            }

            #[track_caller]
            pub const fn ilog(mut self, base: Self) -> u32 {
                assert!(base > 1, "base of integer logarithm must be at least 2");
                assert!(self > 0, "argument of integer logarithm must be positive");
                let mut logarithm = 0;
                while self >= base {
                    self /= base;
                    logarithm += 1;
                }
                logarithm
            }

            #[track_caller]
            pub const fn ilog2(self) -> u32 {
                assert!(self > 0, "argument of integer logarithm must be positive");
                Self::BITS - 1 - self.leading_zeros()
            }

            #[track_caller]
            pub const fn ilog10(self) -> u32 {
                self.ilog(10)
            }
        }
    };
}

each_integer!(bit_methods);
each_number!(byte_methods);
each_integer!(arithmetic_methods);
