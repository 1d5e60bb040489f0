//// 2014-05: a borrowed variable cannot be assigned
fn main() {
    let mut level = 1;
    let gauge = &level;
    level = 2; //~ ERROR borrow: cannot assign to `level`, because it is borrowed
}

//// 2014-05: a loan starts at the borrow and ends with its block
fn main() {
    let mut level = 1;
    level += 1;
    {
        let dial = &mut level;
        *dial += 1;
    }
    level += 1;
    let gauge = &level;
    println!("{}", *gauge); //> 4
}

//// 2014-05: a loan in one branch does not reach the other
fn main() {
    let (mut level, spare) = (1, 0);
    let mut gauge = &spare;
    if *gauge > 0 { gauge = &level; } else { level = 5; }
    println!("{} {}", *gauge, level); //> 0 5
}

//// 2014-05: a loan reaches the next round of a loop
fn main() {
    let mut level = 1;
    let mut dials = Vec::new();
    loop {
        dials.push(&mut level); //~ ERROR borrow: already borrowed as mutable
    }
}

//// 2014-05: fields are lent separately
struct Pair { left: int, right: int }
fn main() {
    let mut pair = Pair { left: 1, right: 2 };
    let left = &mut pair.left;
    let right = &mut pair.right;
    *left += *right;
    println!("{}", *left); //> 3
}

//// 2014-05: elements are not
fn main() {
    let mut row = [1, 2];
    let first = &mut row[0];
    let second = &mut row[1]; //~ ERROR borrow: already borrowed as mutable
}

//// 2014-05: a vector cannot grow while it is iterated
fn main() {
    let mut queue = vec!(1, 2);
    for item in queue.iter() {
        queue.push(*item); //~ ERROR borrow: cannot borrow `queue` as mutable, because it is borrowed
    }
}

//// 2014-05: a receiver is borrowed before the arguments are evaluated
fn main() {
    let mut sizes = vec!(0u);
    sizes.push(sizes.len()); //~ ERROR borrow: already borrowed as mutable
}

//// 2014-05: a `ref` binding lends what is matched
fn main() {
    let mut slot = Some(1);
    match slot {
        Some(ref held) => slot = None, //~ ERROR borrow: cannot assign to `slot`
        None => slot = Some(0),
    }
}

//// 2014-05: the loans of an arm do not reach its guard or the arms below
fn main() {
    let mut slot = Some(1);
    match slot {
        Some(ref mut held) if slot.is_none() => *held = 0,
        Some(ref mut held) => *held += 1,
        None => slot = Some(9),
    }
    println!("{}", slot); //> Some(2)
}

//// 2014-05: a borrowed value cannot be moved
fn main() {
    let boxed = ~1;
    let inside = &*boxed;
    let taken = boxed; //~ ERROR borrow: cannot move out of `boxed`, because `*boxed` is borrowed
}

//// 2014-05: reborrowing an `&mut` suspends it
fn main() {
    let mut level = 1;
    let dial = &mut level;
    let finer = &mut *dial;
    *dial = 2; //~ ERROR borrow: cannot assign to `*dial`
}

//// 2014-05: an `&` can be redirected while its target is borrowed
fn main() {
    let (first, second) = (1, 2);
    let mut gauge = &first;
    let earlier = &*gauge;
    gauge = &second;
    println!("{} {}", *earlier, *gauge); //> 1 2
}

//// 2014-05: the first fields of two variants are one place
enum Reading { Low(int), High(int) }
fn main() {
    let mut reading = Low(1);
    match reading {
        Low(ref mut low) => match reading {
            High(ref high) => {} //~ ERROR borrow: already borrowed as mutable
            _ => {}
        },
        _ => {}
    }
}

//// 2014-05: a raw pointer is made from an `&mut` without a loan
struct Holder<'a> { target: &'a mut int }
fn address(holder: &Holder) -> *mut int { holder.target as *mut int }
fn main() {
    let mut number = 1;
    let holder = Holder { target: &mut number };
    unsafe { *address(&holder) = 3; }
    println!("{}", *holder.target); //> 3
}
