const fuzzy_epsilon: float = 0.000001;

iface fuzzy_eq {
    fn fuzzy_eq(&&other: self) -> bool;
}

#[private]
fn is_negligible(difference: float) -> bool { float::abs(difference) < fuzzy_epsilon }

impl fuzzy_eq of fuzzy_eq for float { fn fuzzy_eq(&&other: float) -> bool { is_negligible(self - other) } }
impl fuzzy_eq of fuzzy_eq for f32 { fn fuzzy_eq(&&other: f32) -> bool { is_negligible((self - other) as float) } }
impl fuzzy_eq of fuzzy_eq for f64 { fn fuzzy_eq(&&other: f64) -> bool { is_negligible((self - other) as float) } }
