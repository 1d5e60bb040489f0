// Loaded into the module of each number type, which defines `T`.

impl num of num::num for T {
    fn add(&&other: T) -> T { self + other }
    fn sub(&&other: T) -> T { self - other }
    fn mul(&&other: T) -> T { self * other }
    fn div(&&other: T) -> T { self / other }
    fn modulo(&&other: T) -> T { self % other }
    fn neg() -> T { -self }
    fn to_int() -> int { self as int }
    fn from_int(n: int) -> T { n as T }
}
