//// 2011-11: the closure comes first
use std;
import std::{option, vec};
fn main() {
    assert vec::map({|&&n| n * 2 }, [1, 2]) == [2, 4];
    assert vec::foldl({|&&total, &&n| total - n }, 10, [1, 2]) == 7;
    assert option::maybe(0, {|&&n| n + 1 }, option::some(1)) == 2;
}

//// 2012-01: the closure comes last
fn main() {
    assert vec::filter([1, 2, 3], {|n| n != 2 }) == [1, 3];
    assert vec::foldr([1, 2], 0, {|n, total| total * 10 + n }) == 21;
    assert vec::last([1, 2]) == some(2);
}

//// 2012-01: `head` needs a checked vector
fn main() {
    let v = [1];
    vec::head(v); //~ ERROR typestate
}

//// 2012-07: vectors grow, split and permute
fn main() {
    let mut v = ~[2];
    vec::push(v, 3);
    vec::unshift(v, 1);
    assert vec::pop(v) == 3 && vec::shift(v) == 1 && v == ~[2];
    assert vec::splitn(~[1, 0, 2, 0, 3], 1u, |n| n == 0) == ~[~[1], ~[2, 0, 3]];
    assert vec::rsplitn(~[1, 0, 2, 0, 3], 1u, |n| n == 0) == ~[~[1, 0, 2], ~[3]];
    assert vec::windowed(2u, ~[1, 2, 3]) == ~[~[1, 2], ~[2, 3]];
    assert (~[3, 9, 4]).max() == 9 && (~[3, 9, 4]).rposition(|n| n < 5) == some(2u);
    let mut orders = ~[];
    vec::permute(~['a', 'b', 'c'], |order| vec::push(orders, str::from_chars(order)));
    io::println(str::connect(orders, " ")); //> abc acb bac bca cab cba
}

//// 2012-07: unwrapping moves the value, whose destructor runs once
class noisy {
    let name: str;
    new(name: str) { self.name = name; }
    drop { io::println(self.name); }
}
fn main() {
    let taken = option::unwrap(some(noisy("dropped")));
    io::println("holding " + taken.name); //> holding dropped
    //> dropped
}

//// 2012-07: a dvec cannot grow while it is iterated
import dvec::{dvec, extensions};
fn main() {
    let list = dvec();
    list.push(1);
    for list.each |n| { list.push(n); } //~ FAILS Recursive use of dvec
}

//// 2012-07: results chain
fn half(&&n: int) -> result::result<int, str> { if n % 2 == 0 { result::ok(n / 2) } else { result::err("odd") } }
fn main() {
    assert half(8).chain(half).get() == 2;
    assert result::map_vec(~[2, 3], half) == result::err("odd");
}

//// 2012-07: a hash map keeps its entries as it grows
use std;
import std::map::{hashmap, int_hash};
fn main() {
    let squares = int_hash();
    for int::range(0, 100) |n| { assert squares.insert(n, n * n); }
    assert !squares.insert(9, -1) && squares[9] == -1;
    assert squares.remove(10) == some(100) && squares.find(10) == none;
    let mut total = 0;
    for squares.each_key |key| { total += key; }
    assert squares.size() == 99u && total == 4940;
}

//// 2011-11 2012-01: maps and deques have methods
use std;
import std::{deque, map};
fn main() {
    let ages = map::new_str_hash::<int>();
    ages.insert("ada", 36);
    assert ages.get("ada") == 36 && !ages.contains_key("bob");
    let queue = deque::create::<int>();
    queue.add_back(2);
    queue.add_front(1);
    assert queue.get(1) == 2 && queue.pop_back() == 2 && queue.pop_back() == 1;
}

//// 2012-07: lists, trees, bits and sorting
use std;
import std::{bitv, list, sort, treemap};
fn main() {
    let both = list::append(list::from_vec(~[1, 2]), list::from_vec(~[3]));
    assert list::foldl(0, both, |total, n| total * 10 + n) == 123;
    let tree = treemap::treemap();
    for (~["pear", "apple"]).each |fruit| { treemap::insert(tree, fruit, ()); }
    treemap::traverse(tree, |fruit, _unit| io::println(fruit));
    //> apple
    //> pear
    let bits = bitv::bitv(3u, false);
    bitv::set(bits, 1u, true);
    bitv::invert(bits);
    io::println(bitv::to_str(bits)); //> 101
    assert sort::merge_sort(|a, b| a / 10 <= b / 10, ~[21, 12, 20, 11]) == ~[12, 11, 21, 20];
}

//// 2012-07: a seeded generator repeats itself, within its range
fn main() {
    let first = rand::seeded_rng(~[7u8]), second = rand::seeded_rng(~[7u8]);
    for iter::repeat(50u) {
        let roll = first.gen_int_range(-3, 3);
        assert roll == second.gen_int_range(-3, 3) && -3 <= roll && roll < 3;
    }
}

//// 2012-07: two vectors are only walked together if they are as long
fn main() {
    vec::iter2(~[1], ~[2, 3], |_one, _other| ()); //~ FAILS len(v1) == len(v2)
}
