#[impure(until = "2011-11", to_bit)];

#[cfg(until = "2012-01")] type t = bool;

pure fn not(value: bool) -> bool { !value }
pure fn and(left: bool, right: bool) -> bool { left && right }
pure fn or(left: bool, right: bool) -> bool { left || right }
pure fn xor(left: bool, right: bool) -> bool { left != right }
pure fn implies(premise: bool, conclusion: bool) -> bool { conclusion || !premise }
pure fn eq(left: bool, right: bool) -> bool { left == right }
pure fn ne(left: bool, right: bool) -> bool { left != right }
pure fn is_true(value: bool) -> bool { value }
pure fn is_false(value: bool) -> bool { !value }
pure fn to_str(value: bool) -> str { if value { "true" } else { "false" } }
pure fn to_bit(value: bool) -> u8 { if value { 1u8 } else { 0u8 } }

fn all_values(visit: fn(bool)) {
    visit(true);
    visit(false);
}

#[private]
pure fn parse(word: str) -> option<bool> {
    if word == "true" || word == "false" { some(word == "true") } else { none }
}

#[cfg(since = "2012-07")] pure fn from_str(word: str) -> option<bool> { parse(word) }
#[cfg(until = "2012-01")] pure fn from_str(word: str) -> bool { option::get(parse(word)) }
