//// 2014-05: a vector grows, shrinks and keeps count of its capacity
fn main() {
    let mut v = vec!(1, 2, 3, 4, 5);
    println!("{} {}", v.capacity(), std::mem::size_of_val(&v)); //> 8 24
    v.insert(1, 9);
    v.unshift(0);
    println!("{} {} {} {}", v.pop(), v.shift(), v.remove(7), v.swap_remove(0)); //> Some(5) Some(0) None Some(1)
    v.push_all([2, 2, 7]);
    *v.get_mut(0) += 1;
    v.retain(|x| *x != 3);
    v.dedup();
    v.grow_set(5, &0, 8);
    println!("{} {}", v, v.clone().partition(|x| x % 2 == 0)); //> [5, 9, 2, 7, 0, 8] ([2, 0, 8], [5, 9, 7])
    println!("{} {}", Vec::from_fn(3, |i| i * i).append([7]), Vec::from_elem(2, "a") < vec!("a", "b")); //> [0, 1, 4, 7] true
}

//// 2014-05: sorting is stable and moves what cannot be copied
fn main() {
    let mut words: Vec<~str> = "pear fig apple yam kiwi date plum".words().map(|word| word.to_owned()).collect();
    words.sort_by(|a, b| a.len().cmp(&b.len()));
    println!("{}", words.connect(" ")); //> fig yam pear kiwi date plum apple
    let mut numbers: Vec<uint> = range(0u, 101).map(|n| n * 37 % 101).collect();
    numbers.sort();
    assert!(numbers == range(0u, 101).collect());
    println!("{} {}", numbers.as_slice().bsearch_elem(&42), numbers.as_slice().bsearch_elem(&200)); //> Some(42) None
}

//// 2014-05: slices split into pieces
fn show<T: std::fmt::Show, I: Iterator<T>>(mut items: I) { println!("{}", items.collect::<Vec<T>>()) }
fn main() {
    let xs = [1, 0, 2, 3, 0];
    show(xs.split(|x| *x == 0)); //> [[1], [2, 3], []]
    show(xs.rsplitn(1, |x| *x == 0)); //> [[], [1, 0, 2, 3]]
    show(xs.chunks(2).rev()); //> [[0], [2, 3], [1, 0]]
    show(xs.windows(4)); //> [[1, 0, 2, 3], [0, 2, 3, 0]]
    show([1, 2, 3].permutations()); //> [[1, 2, 3], [1, 3, 2], [3, 1, 2], [3, 2, 1], [2, 3, 1], [2, 1, 3]]
    println!("{} {} {} {}", xs.head(), xs.tail(), xs.initn(3), xs.ends_with([3, 0])); //> Some(1) [0, 2, 3, 0] [1, 0] true
    println!("{} {}", [~[1], ~[2, 3]].connect_vec(&0), ~[1] + ~[2]); //> [1, 0, 2, 3] [1, 2]
}

//// 2014-05: mutable slices write through to their owner
fn main() {
    let mut xs = [1, 2, 3, 4, 5];
    {
        let (left, right) = xs.mut_split_at(2);
        left.reverse();
        right.swap(0, 2);
    }
    for chunk in xs.mut_chunks(2) { chunk[0] *= 10; }
    for x in xs.mut_slice_from(3).mut_iter() { *x += 1; }
    println!("{}", xs.as_slice()); //> [20, 1, 50, 5, 31]
    let mut one = 1;
    std::slice::mut_ref_slice(&mut one)[0] = 2;
    println!("{} {}", one, Some(3).as_slice()); //> 2 [3]
}

//// 2014-05: each element is dropped once, however it leaves
struct Noisy(int);
impl Drop for Noisy { fn drop(&mut self) { let Noisy(n) = *self; print!("{} ", n) } }
fn main() {
    let mut v = Vec::from_fn(6, |n| Noisy(n as int));
    v.truncate(4);
    v.remove(1);
    for _ in v.move_iter().rev() { break; }
    println!("end"); //> 4 5 1 3 0 2 end
}

//// 2014-05: a slice cannot end beyond its vector
fn main() {
    (vec!(1, 2)).slice(1, 3); //~ FAILS end <= self.len()
}

//// 2014-05: `get` checks its bounds
fn main() {
    (vec!(1, 2)).get(2); //~ FAILS index out of bounds: the len is 2 but the index is 2
}

//// 2014-05: capacities grow as they did
fn main() {
    let (exact, unknown): (Vec<int>, Vec<int>) = (range(0, 5).collect(), range(0, 5).filter(|_| true).collect());
    let mut one = Vec::from_elem(1, 0);
    one.push(1);
    println!("{} {} {}", exact.capacity(), unknown.capacity(), one.capacity()); //> 5 8 2
    let mut text = StrBuf::from_str("hello");
    print!("{} ", text.byte_capacity());
    text.push_char('!');
    println!("{}", text.byte_capacity()); //> 5 16
}
