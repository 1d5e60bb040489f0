//// 2014-05: a hash map finds its keys through growth and removal
extern crate collections;
use collections::HashMap;
fn main() {
    let mut squares: HashMap<int, int> = range(-500, 500).map(|n| (n, n * n)).collect();
    for n in range(-500, 500).filter(|n| n % 3 != 0) { assert_eq!(squares.pop(&n), Some(n * n)); }
    assert!(range(-500, 500).all(|n| squares.contains_key(&n) == (n % 3 == 0)));
    for (_, square) in squares.mut_iter() { *square += 1; }
    println!("{} {} {}", squares.len(), squares.keys().len(), squares.get(&9)); //> 333 333 82
    let mut counts = HashMap::new();
    for word in "a b a".words() { counts.insert_or_update_with(word.to_owned(), 1, |_, count| *count += 1); }
    *counts.find_or_insert("b".to_owned(), 0) += 10;
    println!("{}", counts.find_equiv(&("a"))); //> Some(2)
    println!("{} {}", counts.swap("b".to_owned(), 0), counts.pop_equiv(&("a"))); //> Some(11) Some(2)
    println!("{} {}", counts, counts == counts.clone()); //> {b: 0} true
}

//// 2014-05: a missing key is shown
extern crate collections;
fn main() {
    collections::HashMap::<int, int>::new().get(&3); //~ FAILS No entry found for key: &3
}

//// 2014-05: sets have their algebra
extern crate collections;
use collections::{HashSet, TreeSet};
#[deriving(Hash, Eq, TotalEq)]
struct Key { name: &'static str, n: Option<u8> }
fn sorted<'a, I: Iterator<&'a int>>(items: I) -> Vec<int> { let mut all: Vec<int> = items.map(|n| *n).collect(); all.sort(); all }
fn main() {
    let (a, b): (HashSet<int>, HashSet<int>) = (range(1, 4).collect(), range(3, 5).collect());
    println!("{} {} {}", sorted(a.union(&b)), sorted(a.symmetric_difference(&b)), a.is_disjoint(&b)); //> [1, 2, 3, 4] [1, 2, 4] false
    let (c, d): (TreeSet<int>, TreeSet<int>) = (range(1, 4).rev().collect(), range(0, 3).collect());
    println!("{} {}", c.union(&d).collect::<Vec<&int>>(), c.intersection(&d).collect::<Vec<&int>>()); //> [0, 1, 2, 3] [1, 2]
    let mut keys = HashSet::new();
    println!("{} {}", keys.insert(Key { name: "k", n: None }), keys.insert(Key { name: "k", n: None })); //> true false
}

//// 2014-05: ordered maps iterate by key
extern crate collections;
use collections::{LruCache, SmallIntMap, TreeMap};
fn main() {
    let mut map: TreeMap<char, uint> = "dbca".chars().zip(range(0u, 9)).collect();
    map.remove(&'c');
    for (_, value) in map.mut_upper_bound(&'a') { *value += 10; }
    println!("{}", map.rev_iter().collect::<Vec<(&char, &uint)>>()); //> [(d, 10), (b, 11), (a, 3)]
    let mut small = SmallIntMap::new();
    for &key in [5u, 2, 5].iter() { small.update(key, 1, |old, new| old + new); }
    println!("{}", small.iter().collect::<Vec<(uint, &int)>>()); //> [(2, 1), (5, 2)]
    let mut cache = LruCache::new(2);
    cache.put(1, 'a');
    cache.put(2, 'b');
    cache.get(&1);
    cache.put(3, 'c');
    println!("{}", cache); //> {3: c, 1: a}
}

//// 2014-05: queues keep their order as they wrap round and grow
extern crate collections;
use collections::{DList, Deque, PriorityQueue, RingBuf};
fn main() {
    let mut ring = RingBuf::new();
    for n in range(0, 6) { ring.push_front(-n); ring.push_back(n); }
    *ring.back_mut().unwrap() = 50;
    println!("{} {} {}", ring.pop_front(), ring.pop_back(), ring.iter().collect::<Vec<&int>>()); //> Some(-5) Some(50) [-4, -3, -2, -1, 0, 0, 1, 2, 3, 4]
    let mut list: DList<int> = vec!(1, 4, 6).move_iter().collect();
    list.insert_ordered(5);
    list.merge(range(2, 4).collect(), |a, b| a <= b);
    list.rotate_forward();
    println!("{}", list.move_iter().collect::<Vec<int>>()); //> [6, 1, 2, 3, 4, 5]
    let mut heap = PriorityQueue::from_vec(vec!(3, 9, 1, 7));
    heap.push(8);
    println!("{} {} {}", heap.pop(), heap.push_pop(2), heap.to_sorted_vec()); //> 9 8 [1, 2, 3, 7]
}

//// 2014-05: bits combine
extern crate collections;
use collections::bitv::{BitvSet, from_bytes};
use collections::enum_set::{CLike, EnumSet};
#[deriving(Show)]
enum Suit { Clubs, Hearts }
impl CLike for Suit {
    fn to_uint(&self) -> uint { *self as uint }
    fn from_uint(n: uint) -> Suit { [Clubs, Hearts][n] }
}
fn main() {
    let mut bits = from_bytes([0b1010_0000]);
    println!("{} {} {} {}", bits.union(&from_bytes([1])), bits.to_str(), bits[2], bits.to_bytes()); //> true 10100001 true [161]
    let mut set = BitvSet::new();
    set.insert(100);
    set.union_with(&BitvSet::from_bitv(bits));
    println!("{}", set.iter().collect::<Vec<uint>>()); //> [0, 2, 7, 100]
    let mut suits = EnumSet::empty();
    suits.add(Hearts);
    println!("{} {}", suits.contains_elem(Clubs), suits.iter().next()); //> false Some(Hearts)
}

//// 2014-05: tries keep their keys in order
extern crate collections;
use collections::{TrieMap, TrieSet};
fn main() {
    let mut names: TrieMap<&str> = vec!((30u, "c"), (10, "a")).move_iter().collect();
    names.insert(20, "b");
    println!("{}", names.upper_bound(10).collect::<Vec<(uint, &&str)>>()); //> [(20, b), (30, c)]
    let keys: TrieSet = names.iter().map(|(key, _)| key).collect();
    println!("{} {}", keys.len(), keys.lower_bound(11).next()); //> 3 Some(20)
}

//// 2014-05: a list takes insertions while it is walked
extern crate collections;
use collections::DList;
use collections::dlist::ListInsertion;
fn main() {
    let mut list: DList<int> = range(0, 8).collect();
    {
        let mut cursor = list.mut_iter();
        let (first, last) = (cursor.next().unwrap(), cursor.next_back().unwrap());
        cursor.insert_next(20);
        *cursor.peek_next().unwrap() += 10;
        *first -= 1;
        *last += 70;
    }
    println!("{}", list.move_iter().collect::<Vec<int>>()); //> [-1, 20, 11, 2, 3, 4, 5, 6, 77]
}

//// 2014-05: the iterator of a tree has one end
extern crate collections;
fn main() {
    let map: collections::TreeMap<int, int> = collections::TreeMap::new();
    map.iter().rev(); //~ ERROR type: `rev`
}

//// 2014-05: the helpers of our library cannot be named
fn main() {
    std::rt::writable(&1); //~ ERROR name: `writable`
}

//// 2014-05: a list drops its last item first
extern crate collections;
struct Noisy(int);
impl Drop for Noisy {
    fn drop(&mut self) { let Noisy(number) = *self; println!("{}", number); }
}
fn main() {
    let _list: collections::DList<Noisy> = range(1, 3).map(Noisy).collect();
    //> 2
    //> 1
}

//// 2014-05: nor can the methods that our traits add to the real ones
fn main() {
    "a".whole_str(); //~ ERROR name: `whole_str`
}
