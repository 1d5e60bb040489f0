// The methods that only signed integers have, or that differ for them.

macro_rules! signed_methods {
    ($t:ty, $unsigned:ty) => {
        impl $t {
            pub const MIN: Self = !Self::MAX;
            pub const MAX: Self = (<$unsigned>::MAX >> 1) as $t;

            from_overflowing! {
                overflowing_abs() checked_abs strict_abs wrapping_abs "negate";
                overflowing_add_unsigned(rhs: $unsigned)
                    checked_add_unsigned strict_add_unsigned wrapping_add_unsigned "add";
                overflowing_sub_unsigned(rhs: $unsigned)
                    checked_sub_unsigned strict_sub_unsigned wrapping_sub_unsigned "subtract";
            }

            pub const fn cast_unsigned(self) -> $unsigned {
                self as $unsigned
            }

            pub const fn overflowing_add_unsigned(self, rhs: $unsigned) -> (Self, bool) {
                (self.wrapping_add(rhs as $t), rhs > self.abs_diff(Self::MAX))
            }

            pub const fn overflowing_sub_unsigned(self, rhs: $unsigned) -> (Self, bool) {
                (self.wrapping_sub(rhs as $t), rhs > self.abs_diff(Self::MIN))
            }

            pub const fn saturating_add_unsigned(self, rhs: $unsigned) -> Self {
                saturate!(self.overflowing_add_unsigned(rhs), true)
            }

            pub const fn saturating_sub_unsigned(self, rhs: $unsigned) -> Self {
                saturate!(self.overflowing_sub_unsigned(rhs), false)
            }

            pub const fn saturating_neg(self) -> Self {
                saturate!(self.overflowing_neg(), true)
            }

            pub const unsafe fn unchecked_neg(self) -> Self {
                self.wrapping_neg()
            }

            pub const fn abs(self) -> Self {
                if self < 0 { -self } else { self }
            }

            pub const fn overflowing_abs(self) -> (Self, bool) {
                if self < 0 { self.overflowing_neg() } else { (self, false) }
            }

            pub const fn saturating_abs(self) -> Self {
                saturate!(self.overflowing_abs(), true)
            }

            pub const fn unsigned_abs(self) -> $unsigned {
                self.abs_diff(0)
            }

            pub const fn abs_diff(self, other: Self) -> $unsigned {
                (if self < other { other.wrapping_sub(self) } else { self.wrapping_sub(other) }) as $unsigned
            }

            pub const fn signum(self) -> Self {
                (self > 0) as $t - (self < 0) as $t
            }

            pub const fn is_positive(self) -> bool {
                self > 0
            }

            pub const fn is_negative(self) -> bool {
                self < 0
            }

            #[track_caller]
            pub const fn div_euclid(self, rhs: Self) -> Self {
                let quotient = self / rhs;
                if self % rhs < 0 { quotient - rhs.signum() } else { quotient }
            }

            #[track_caller]
            pub const fn rem_euclid(self, rhs: Self) -> Self {
                let remainder = self % rhs;
                if remainder >= 0 {
                    remainder
                } else if rhs < 0 {
                    remainder - rhs
                } else {
                    remainder + rhs
                }
            }

            #[track_caller]
            pub const fn isqrt(self) -> Self {
                assert!(self >= 0, "argument of integer square root cannot be negative");
                (self as $unsigned).isqrt() as $t
            }

            pub const fn checked_isqrt(self) -> Option<Self> {
                if self < 0 { None } else { Some(self.isqrt()) }
            }

            // The shift rounds down, and the result must round towards zero.
            pub const fn midpoint(self, rhs: Self) -> Self {
                let floor = (self & rhs) + ((self ^ rhs) >> 1);
                if floor < 0 { floor + ((self ^ rhs) & 1) } else { floor }
            }
        }
    };
}

each_pair!(signed_methods);
