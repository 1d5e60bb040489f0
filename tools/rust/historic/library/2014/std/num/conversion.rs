//! Conversions between numbers that notice when a value does not fit.

// The types whose conversions go by way of `i64` and of `u64`.
macro_rules! conversions(($($T:ident $to:ident $from:ident by $Wide:ident $to_wide:ident $from_wide:ident),*) => (
    pub trait ToPrimitive {
        fn to_i64(&self) -> Option<i64>;
        fn to_u64(&self) -> Option<u64>;
        fn to_f64(&self) -> Option<f64> { self.to_i64().map(|value| value as f64) }
        fn to_f32(&self) -> Option<f32> { self.to_f64().map(|value| value as f32) }
        $(
            fn $to(&self) -> Option<$T> {
                match self.$to_wide() {
                    Some(wide) if wide as $T as $Wide == wide => Some(wide as $T),
                    _ => None
                }
            }
        )*
    }

    pub trait FromPrimitive {
        fn from_i64(value: i64) -> Option<Self>;
        fn from_u64(value: u64) -> Option<Self>;
        fn from_f64(value: f64) -> Option<Self> { FromPrimitive::from_i64(value as i64) }
        fn from_f32(value: f32) -> Option<Self> { FromPrimitive::from_f64(value as f64) }
        $(fn $from(value: $T) -> Option<Self> { FromPrimitive::$from_wide(value as $Wide) })*
    }

    $(pub fn $from<N: FromPrimitive>(value: $T) -> Option<N> { FromPrimitive::$from(value) })*
))

conversions!(
    int to_int from_int by i64 to_i64 from_i64,
    i8 to_i8 from_i8 by i64 to_i64 from_i64,
    i16 to_i16 from_i16 by i64 to_i64 from_i64,
    i32 to_i32 from_i32 by i64 to_i64 from_i64,
    uint to_uint from_uint by u64 to_u64 from_u64,
    u8 to_u8 from_u8 by u64 to_u64 from_u64,
    u16 to_u16 from_u16 by u64 to_u64 from_u64,
    u32 to_u32 from_u32 by u64 to_u64 from_u64
)

pub fn from_i64<N: FromPrimitive>(value: i64) -> Option<N> { FromPrimitive::from_i64(value) }
pub fn from_u64<N: FromPrimitive>(value: u64) -> Option<N> { FromPrimitive::from_u64(value) }
pub fn from_f32<N: FromPrimitive>(value: f32) -> Option<N> { FromPrimitive::from_f32(value) }
pub fn from_f64<N: FromPrimitive>(value: f64) -> Option<N> { FromPrimitive::from_f64(value) }

pub trait NumCast: ToPrimitive {
    fn from<N: ToPrimitive>(value: N) -> Option<Self>;
}

pub fn cast<T: NumCast, U: NumCast>(value: T) -> Option<U> { NumCast::from(value) }
