#[private] mod methods;
export methods::*;

#[private] type container<T> = option<T>;
#[private] fn visit_each<T>(held: option<T>, visit: fn(T) -> bool) { option::fold(held, true, visit); }
#[private] fn size_of<T>(held: option<T>) -> uint { if option::is_some(held) { 1u } else { 0u } }
