#[impure(until = "2012-01", first, second, swap)];

pure fn first<T: copy, U: copy>(pair: (T, U)) -> T { alt pair { (left, _) { left } } }
pure fn second<T: copy, U: copy>(pair: (T, U)) -> U { alt pair { (_, right) { right } } }
pure fn swap<T: copy, U: copy>(pair: (T, U)) -> (U, T) { (second(pair), first(pair)) }
