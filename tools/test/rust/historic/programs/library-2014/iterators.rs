//// 2014-05: ranges count up, down, in steps and to the type's limit
use std::iter::{Repeat, Unfold, count, range_inclusive, range_step, range_step_inclusive};
fn show<T: std::fmt::Show, I: Iterator<T>>(mut items: I) { println!("{}", items.collect::<Vec<T>>()) }
fn main() {
    show(range(1, 4).rev()); //> [3, 2, 1]
    show(range_inclusive(253u8, 255)); //> [253, 254, 255]
    show(range_inclusive(1, 3).rev().chain(range_inclusive(1, 0))); //> [3, 2, 1]
    show(range_step(10, 0, -4)); //> [10, 6, 2]
    show(range_step_inclusive(245u8, 255, 5)); //> [245, 250, 255]
    show(count(1.0, 0.5).take(3).zip(Repeat::new('x'))); //> [(1, x), (1.5, x), (2, x)]
    show(Unfold::new(1, |n| { *n *= 3; if *n < 30 { Some(*n) } else { None } })); //> [3, 9, 27]
    println!("{} {}", range(-2, 3).size_hint(), range(0u, 9).filter(|_| true).skip(2).size_hint()); //> (5, Some(5)) (0, Some(7))
}

//// 2014-05: adaptors work from both ends
fn show<T: std::fmt::Show, I: Iterator<T>>(mut items: I) { println!("{}", items.collect::<Vec<T>>()) }
fn main() {
    let xs = [1, 2, 3, 4, 5];
    show(xs.iter().map(|&x| x * x).filter(|x| x % 2 == 1).rev()); //> [25, 9, 1]
    show(xs.iter().enumerate().rev().take(2)); //> [(4, 5), (3, 4)]
    show(xs.iter().zip("ab".bytes()).rev()); //> [(2, 98), (1, 97)]
    show(xs.iter().skip_while(|x| **x < 2).take_while(|x| **x < 5).skip(1)); //> [3, 4]
    show(xs.iter().scan(0, |sum, &x| { *sum += x; Some(*sum) })); //> [1, 3, 6, 10, 15]
    show(range(1, 4).flat_map(|n| range(0, n)).rev()); //> [2, 1, 0, 1, 0, 0]
    show("1 x 3".words().filter_map(from_str::<int>)); //> [1, 3]
    show(range(0, 2).cycle().take(5).fuse().inspect(|x| print!("{} ", x))); //> 0 1 0 1 0 [0, 1, 0, 1, 0]
    let mut ahead = xs.iter().peekable();
    assert_eq!(**ahead.peek().unwrap(), 1);
    show(ahead.by_ref().take(2)); //> [1, 2]
    show(ahead); //> [3, 4, 5]
    println!("{}", xs.iter().chain(xs.iter()).skip(3).idx(4)); //> Some(3)
}

//// 2014-05: consumers fold, search and compare
use std::iter::{AdditiveIterator, MultiplicativeIterator, order};
fn main() {
    println!("{} {} {}", range(1, 5).sum(), range(1, 5).product(), range(1, 5).fold(0, |a, b| a * 10 + b)); //> 10 24 1234
    let xs = [3, -7, 7, 1];
    println!("{} {} {}", xs.iter().max(), xs.iter().max_by(|x| x.abs()), xs.iter().min_max()); //> Some(7) Some(-7) MinMax(-7, 7)
    println!("{} {} {}", xs.iter().nth(1), xs.iter().last(), xs.iter().rposition(|x| *x > 1)); //> Some(-7) Some(1) Some(2)
    println!("{} {} {}", xs.iter().count(|x| *x > 0), xs.iter().all(|x| *x > 0), xs.iter().len()); //> 3 false 4
    println!("{} {}", order::lt(range(0, 2), range(0, 3)), order::cmp(range(1, 2), range(0, 3))); //> true Greater
    let all: Option<Vec<int>> = std::option::collect("1 2".words().map(from_str::<int>));
    let first_error: Result<Vec<int>, int> = std::result::collect(xs.iter().map(|&x| if x > 0 { Ok(x) } else { Err(x) }));
    println!("{} {}", all, first_error); //> Some([1, 2]) Err(-7)
}
