// A vector of bits of a fixed length.

#[impure(until = "2011-11", get)];

#[private] type bits = @{set: ~[mut bool], nbits: uint};
#[cfg(until = "2012-01")] type t = bits;
#[cfg(since = "2012-07")] type bitv = bits;

#[private]
fn of_bits(count: uint, bit_at: fn(uint) -> bool) -> bits {
    @{set: vec::to_mut(vec::built(count, bit_at)), nbits: count}
}

#[cfg(until = "2012-01")] fn create(count: uint, bit: bool) -> bits { of_bits(count, |_index| bit) }
#[cfg(since = "2012-07")] fn bitv(count: uint, bit: bool) -> bits { of_bits(count, |_index| bit) }

fn clone(v: bits) -> bits { of_bits(v.nbits, |index| v.set[index]) }
pure fn get(v: bits, index: uint) -> bool { v.set[index] }
fn set(v: bits, index: uint, bit: bool) { v.set[index] = bit; }
fn equal(left: bits, right: bits) -> bool { left.set == right.set }
fn is_true(v: bits) -> bool { vec::occurrences(v.set, false) == 0u }
fn is_false(v: bits) -> bool { vec::occurrences(v.set, true) == 0u }
fn to_vec(v: bits) -> ~[uint] { vec::mapped(v.set, |bit| if bit { 1u } else { 0u }) }
fn to_str(v: bits) -> str { str::from_chars(vec::mapped(v.set, |bit| if bit { '1' } else { '0' })) }
fn eq_vec(v: bits, numbers: ~[uint]) -> bool { equal(v, of_bits(vec::len(numbers), |index| numbers[index] != 0u)) }

// Changes `target`, and tells whether that made a difference.
#[private]
fn combine(target: bits, other: bits, rule: fn(bool, bool) -> bool) -> bool {
    assert target.nbits == other.nbits;
    let before = clone(target);
    vec::for_indices(target.nbits, |index| target.set[index] = rule(target.set[index], other.set[index]));
    !equal(before, target)
}

fn union(target: bits, other: bits) -> bool { combine(target, other, |own, theirs| own || theirs) }
fn intersect(target: bits, other: bits) -> bool { combine(target, other, |own, theirs| own && theirs) }
fn difference(target: bits, other: bits) -> bool { combine(target, other, |own, theirs| own && !theirs) }
fn assign(target: bits, other: bits) -> bool { combine(target, other, |_own, theirs| theirs) }
fn clear(v: bits) { combine(v, v, |_own, _theirs| false); }
fn set_all(v: bits) { combine(v, v, |_own, _theirs| true); }
fn invert(v: bits) { combine(v, v, |own, _theirs| !own); }
