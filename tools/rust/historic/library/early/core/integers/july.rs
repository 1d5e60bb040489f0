// Loaded into the module of each integer type, which defines `T` and `min_value`.

#[private] #[path = "../num_impl.rs"] mod arithmetic;
export arithmetic::*;

pure fn min(&&left: T, &&right: T) -> T { if right < left { right } else { left } }
pure fn max(&&left: T, &&right: T) -> T { if right > left { right } else { left } }
pure fn add(&&left: T, &&right: T) -> T { left + right }
pure fn sub(&&left: T, &&right: T) -> T { left - right }
pure fn mul(&&left: T, &&right: T) -> T { left * right }
pure fn div(&&left: T, &&right: T) -> T { left / right }
pure fn rem(&&left: T, &&right: T) -> T { left % right }
pure fn lt(&&left: T, &&right: T) -> bool { left < right }
pure fn le(&&left: T, &&right: T) -> bool { left <= right }
pure fn eq(&&left: T, &&right: T) -> bool { left == right }
pure fn ne(&&left: T, &&right: T) -> bool { left != right }
pure fn ge(&&left: T, &&right: T) -> bool { left >= right }
pure fn gt(&&left: T, &&right: T) -> bool { left > right }

pure fn is_positive(number: T) -> bool { number > 0 }
pure fn is_negative(number: T) -> bool { number < 0 }
pure fn is_nonpositive(number: T) -> bool { number <= 0 }
pure fn is_nonnegative(number: T) -> bool { number >= 0 }
pure fn compl(number: T) -> T { !number }

fn range(start: T, end: T, visit: fn(T) -> bool) {
    let mut number = start;
    while number < end && visit(number) { number += 1; }
}

fn parse_buf(bytes: ~[u8], radix: uint) -> option<T> {
    option::map(digits::parse(bytes, radix, min_value < 0), |total| total as T)
}

fn from_str(source: str) -> option<T> { parse_buf(str::bytes(source), 10u) }
fn to_str(number: T, radix: uint) -> str { digits::show(number, radix) }
fn str(number: T) -> str { to_str(number, 10u) }

impl ord of cmp::ord for T {
    fn lt(&&other: T) -> bool { self < other }
}

impl eq of cmp::eq for T {
    fn eq(&&other: T) -> bool { self == other }
}
