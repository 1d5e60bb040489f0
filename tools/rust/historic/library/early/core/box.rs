#[impure(until = "2011-11", ptr_eq)];

pure fn ptr_eq<T>(left: @T, right: @T) -> bool { intrinsics::same_place(&*left, &*right) }
