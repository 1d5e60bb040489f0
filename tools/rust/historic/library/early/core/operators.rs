// The operators as functions that take their operands by value. Loaded into a module that defines the number type `T`.

pure fn add(left: T, right: T) -> T { left + right }
pure fn sub(left: T, right: T) -> T { left - right }
pure fn mul(left: T, right: T) -> T { left * right }
pure fn div(left: T, right: T) -> T { left / right }
pure fn rem(left: T, right: T) -> T { left % right }
pure fn lt(left: T, right: T) -> bool { left < right }
pure fn le(left: T, right: T) -> bool { left <= right }
pure fn eq(left: T, right: T) -> bool { left == right }
pure fn ne(left: T, right: T) -> bool { left != right }
#[cfg(until = "2012-01")] pure fn ge(left: T, right: T) -> bool { left >= right }
pure fn gt(left: T, right: T) -> bool { left > right }
