// The methods that only unsigned integers have, or that differ for them.

macro_rules! unsigned_methods {
    ($signed:ty, $t:ty) => {
        impl $t {
            pub const MIN: Self = 0;
            pub const MAX: Self = !0;

            from_overflowing! {
                overflowing_add_signed(rhs: $signed)
                    checked_add_signed strict_add_signed wrapping_add_signed "add";
                overflowing_sub_signed(rhs: $signed)
                    checked_sub_signed strict_sub_signed wrapping_sub_signed "subtract";
            }

            pub const fn cast_signed(self) -> $signed {
                self as $signed
            }

            pub const fn overflowing_add_signed(self, rhs: $signed) -> (Self, bool) {
                if rhs < 0 { self.overflowing_sub(rhs.unsigned_abs()) } else { self.overflowing_add(rhs as $t) }
            }

            pub const fn overflowing_sub_signed(self, rhs: $signed) -> (Self, bool) {
                if rhs < 0 { self.overflowing_add(rhs.unsigned_abs()) } else { self.overflowing_sub(rhs as $t) }
            }

            pub const fn saturating_add_signed(self, rhs: $signed) -> Self {
                saturate!(self.overflowing_add_signed(rhs), rhs > 0)
            }

            pub const fn saturating_sub_signed(self, rhs: $signed) -> Self {
                saturate!(self.overflowing_sub_signed(rhs), rhs < 0)
            }

            pub const fn checked_signed_diff(self, rhs: Self) -> Option<$signed> {
                let difference = self.wrapping_sub(rhs) as $signed;
                if (difference < 0) == (self < rhs) { Some(difference) } else { None }
            }

            pub const fn abs_diff(self, other: Self) -> Self {
                if self < other { other - self } else { self - other }
            }

            pub fn carrying_add(self, rhs: Self, carry: bool) -> (Self, bool) {
                let (partial, first) = self.overflowing_add(rhs);
                let (sum, second) = partial.overflowing_add(carry as $t);
                (sum, first | second)
            }

            pub fn borrowing_sub(self, rhs: Self, borrow: bool) -> (Self, bool) {
                let (difference, carry) = self.carrying_add(!rhs, !borrow);
                (difference, !carry)
            }

            pub fn carrying_mul(self, rhs: Self, carry: Self) -> (Self, Self) {
                self.carrying_mul_add(rhs, carry, 0)
            }

            // Long multiplication, with digits of half the width.
            pub fn carrying_mul_add(self, rhs: Self, carry: Self, add: Self) -> (Self, Self) {
                let half = Self::BITS / 2;
                let mask = Self::MAX >> half;
                let low = (self & mask) * (rhs & mask) + (carry & mask) + (add & mask);
                let partial = (self >> half) * (rhs & mask) + (low >> half) + (carry >> half);
                let middle = (self & mask) * (rhs >> half) + (partial & mask) + (add >> half);
                (middle << half | low & mask, (self >> half) * (rhs >> half) + (partial >> half) + (middle >> half))
            }

            #[track_caller]
            pub const fn div_euclid(self, rhs: Self) -> Self {
                self / rhs
            }

            #[track_caller]
            pub const fn rem_euclid(self, rhs: Self) -> Self {
                self % rhs
            }

            #[track_caller]
            pub const fn div_ceil(self, rhs: Self) -> Self {
                self / rhs + (self % rhs > 0) as $t
            }

            pub const fn next_multiple_of(self, rhs: Self) -> Self {
                self + (rhs - self % rhs) % rhs
            }

            pub const fn checked_next_multiple_of(self, rhs: Self) -> Option<Self> {
                if rhs == 0 { None } else { self.div_ceil(rhs).checked_mul(rhs) }
            }

            pub const fn is_multiple_of(self, rhs: Self) -> bool {
                if rhs == 0 { self == 0 } else { self % rhs == 0 }
            }

            pub const fn is_power_of_two(self) -> bool {
                self.count_ones() == 1
            }

            pub const fn next_power_of_two(self) -> Self {
                if self <= 1 { 1 } else { (Self::MAX >> (self - 1).leading_zeros()) + 1 }
            }

            pub const fn checked_next_power_of_two(self) -> Option<Self> {
                if self > 1 << (Self::BITS - 1) { None } else { Some(self.next_power_of_two()) }
            }

            // Newton's method, from an estimate that is too high.
            pub const fn isqrt(self) -> Self {
                if self < 2 {
                    return self;
                }
                let mut root: Self = 2 << (self.ilog2() / 2);
                while self / root < root {
                    root = root.midpoint(self / root);
                }
                root
            }

            pub const fn midpoint(self, rhs: Self) -> Self {
                (self & rhs) + ((self ^ rhs) >> 1)
            }
        }
    };
}

each_pair!(unsigned_methods);
