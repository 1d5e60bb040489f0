//// 2021: both maps agree with a vector of pairs under random changes
use std::collections::{BTreeMap, HashMap};

fn main() {
    let mut seed = 7u64;
    let mut random = |bound: u64| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
        (seed >> 33) % bound
    };
    let mut model: Vec<(u64, String)> = Vec::new();
    let (mut hashed, mut ordered) = (HashMap::new(), BTreeMap::new());
    for step in 0..6000 {
        let key = random(700);
        let found = model.binary_search_by_key(&key, |pair| pair.0);
        if random(3) > 0 {
            let old = found.ok().map(|at| model.remove(at).1);
            model.insert(found.unwrap_or_else(|at| at), (key, step.to_string()));
            assert_eq!(hashed.insert(key, step.to_string()), old);
            assert_eq!(ordered.insert(key, step.to_string()), old);
        } else {
            let old = found.ok().map(|at| model.remove(at).1);
            assert_eq!(hashed.remove(&key), old);
            assert_eq!(ordered.remove(&key), old);
        }
        if step % 1000 == 999 {
            model.retain(|pair| pair.0 % 5 != key % 5);
            hashed.retain(|other, _| other % 5 != key % 5);
            ordered.retain(|other, _| other % 5 != key % 5);
            let inside = model.iter().map(|pair| &pair.0).filter(|other| (key..=key + 200).contains(other));
            assert!(ordered.range(key..=key + 200).rev().map(|pair| pair.0).eq(inside.rev()));
        }
    }
    let mut unordered: Vec<_> = hashed.clone().drain().collect();
    unordered.sort();
    assert_eq!(unordered, model);
    let upper = ordered.split_off(&333);
    assert_eq!(upper.len(), model.iter().filter(|pair| pair.0 >= 333).count());
    assert!(ordered.into_iter().chain(upper).eq(model));
}

//// 2021: a deque and a list agree with a vector under random changes
use std::collections::{LinkedList, VecDeque};

fn main() {
    let mut seed = 3u64;
    let mut random = |bound: usize| {
        seed = seed.wrapping_mul(6364136223846793005).wrapping_add(1);
        (seed >> 33) as usize % bound
    };
    let (mut model, mut deque, mut list) = (Vec::new(), VecDeque::new(), LinkedList::new());
    for step in 0..1500 {
        let at = random(model.len() + 1);
        let mut tail = list.split_off(at);
        match random(6) {
            0 if at < model.len() => {
                assert_eq!(deque.remove(at), Some(model.remove(at)));
                tail.pop_front();
            }
            1 => {
                let end = model.len().min(at + 2);
                assert!(deque.drain(at..end).eq(model.drain(at..end)));
                tail = tail.split_off(end - at);
            }
            2 => {
                model.rotate_left(at);
                deque.rotate_left(at);
                std::mem::swap(&mut list, &mut tail);
            }
            _ => {
                model.insert(at, Box::new(step));
                deque.insert(at, Box::new(step));
                list.push_back(Box::new(step));
            }
        }
        list.append(&mut tail);
        assert!(deque == model && list.iter().rev().eq(model.iter().rev()));
    }
    assert_eq!(Vec::from(deque), model);
}

//// 2021: each hash map has an order of its own
use std::collections::HashSet;

fn main() {
    let order = || (0..64).collect::<HashSet<u8>>().into_iter().collect::<Vec<_>>();
    assert_ne!(order(), order());
}

//// 2021: the default hasher gives the hashes that programs print
use std::hash::{DefaultHasher, Hash, Hasher};

fn main() {
    let mut hasher = DefaultHasher::new();
    "a".hash(&mut hasher);
    println!("{}", hasher.finish()); //~ OUT 8186225505942432243
    (1u8, 2u32, "a longer piece of text", [3u16; 5], -4i64).hash(&mut hasher);
    println!("{}", hasher.finish()); //~ OUT 16856868454382579595
}

//// 2021: capacities grow in the steps that programs print
use std::collections::HashMap;

fn main() {
    let (mut numbers, mut text, mut map) = (Vec::new(), String::new(), HashMap::new());
    let mut seen = Vec::new();
    for number in 0..15u32 {
        numbers.push(number);
        text.push('x');
        map.insert(number, number);
        seen.push((numbers.capacity(), text.capacity(), map.capacity()));
    }
    seen.dedup();
    println!("{seen:?}"); //~ OUT [(4, 8, 3), (4, 8, 7), (8, 8, 7), (8, 8, 14), (16, 16, 14), (16, 16, 28)]
    assert_eq!("hello".to_string().capacity(), 5);
}

//// 2021: a heap keeps its items in the order that programs print
use std::collections::BinaryHeap;

fn main() {
    let mut heap = BinaryHeap::from([9, 1, 2, 3, 4, 5, 6, 7, 3, 3]);
    heap.pop();
    heap.extend(8..19);
    println!("{heap:?}"); //~ OUT [18, 17, 13, 16, 9, 11, 12, 15, 7, 8, 4, 10, 5, 6, 2, 14, 3, 3, 1, 3]
    *heap.peek_mut().unwrap() = 0;
    assert!(heap.into_sorted_vec().is_sorted());
}

//// 2021: sets combine
use std::collections::{BTreeSet, HashSet};

fn main() {
    let (left, right) = (BTreeSet::from([1, 2, 3]), BTreeSet::from([3, 4]));
    println!("{:?} {:?} {:?} {:?}", &left | &right, &left & &right, &left - &right, &left ^ &right);
    //~ OUT {1, 2, 3, 4} {3} {1, 2} {1, 2, 4}
    assert_eq!(&HashSet::from([1, 2, 3]) ^ &HashSet::from([3, 4]), HashSet::from([4, 2, 1]));
}

//// 2021: sorting is stable, and loses nothing when a comparison panics
use std::panic::{AssertUnwindSafe, catch_unwind};

fn main() {
    let mut pairs: Vec<_> = (0..200).map(|index| (index * 37 % 11, Box::new(index))).collect();
    let mut comparisons = 0;
    let interrupted = catch_unwind(AssertUnwindSafe(|| {
        pairs.sort_by(|a, b| {
            comparisons += 1;
            assert!(comparisons < 500);
            (*a.1 * 71 % 200).cmp(&(*b.1 * 71 % 200))
        })
    }));
    assert!(interrupted.is_err());
    pairs.sort_by_cached_key(|pair| *pair.1);
    assert!(pairs.iter().map(|pair| *pair.1).eq(0..200));
    pairs.sort_by_key(|pair| pair.0);
    assert!(pairs.is_sorted());
}

//// 2021: vectors and strings change in the middle
fn main() {
    let mut words: Vec<String> = "a b b c d e".split(' ').map(String::from).collect();
    words.dedup();
    let cut: Vec<_> = words.splice(1..3, ["x", "y", "z"].map(String::from)).collect();
    let picked: Vec<_> = words.extract_if(1.., |word| word.as_str() > "x").collect();
    println!("{} {} {}", words.join("-"), cut.concat(), picked.concat()); //~ OUT a-x-d-e bc yz
    let mut text = String::from("größer ΟΔΟΣ");
    text.replace_range(2..6, "ü");
    text.insert(0, '«');
    println!("{} {} {}", text.remove(2), text.to_lowercase(), text.replace('r', "rr")); //~ OUT g «rüer οδος «rrüerr ΟΔΟΣ
}

//// 2021: a collection may outlive what its references point to
use std::collections::{BTreeMap, HashMap, LinkedList, VecDeque};

fn main() {
    let (mut a, mut b, mut c) = (Vec::new(), VecDeque::new(), LinkedList::new());
    let (mut d, mut e) = (HashMap::new(), BTreeMap::new());
    let short = 1;
    a.push(std::rc::Rc::new(Box::new(&short)));
    b.push_back(&short);
    c.push_back(&short);
    assert_eq!((d.insert(&short, &short), e.insert(&short, &short)), (None, None));
}

//// 2021: removing past the end of a vector panics
fn main() {
    vec![1].remove(3); //~ PANIC removal index (is 3) should be < len (is 1)
}
