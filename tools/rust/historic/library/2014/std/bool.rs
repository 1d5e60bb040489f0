//! Booleans.

use from_str::FromStr;
use num::{one, zero};

pub fn to_bit<N: Int>(value: bool) -> N { if value { one() } else { zero() } }

impl FromStr for bool {
    fn from_str(text: &str) -> Option<bool> {
        if text == "true" || text == "false" { Some(text == "true") } else { None }
    }
}

impl Not<bool> for bool { fn not(&self) -> bool { !*self } }

impl BitAnd<bool, bool> for bool { fn bitand(&self, other: &bool) -> bool { *self && *other } }

impl BitOr<bool, bool> for bool { fn bitor(&self, other: &bool) -> bool { *self || *other } }

impl BitXor<bool, bool> for bool { fn bitxor(&self, other: &bool) -> bool { *self != *other } }
