//// 2011-11 2012-01: a binding that can be copied unnoticed survives its source
fn main() {
    let entry = (@1, 2);
    alt entry {
        (first, _) { entry = (@5, 6); assert *first == 1; }
    }
}

//// 2011-11 2012-01: one with mutable contents does not
fn main() {
    let entry = ({mutable count: 1}, 2);
    alt entry {
        (first, _) {
            entry = ({mutable count: 5}, 6); //~ ERROR borrow: overwriting `entry` will invalidate the reference `first`
            assert first.count == 1;
        }
    }
}

//// 2011-11 2012-01: the source may be overwritten after the last use
fn main() {
    let entry = ({mutable count: 1}, 2);
    alt entry {
        (first, _) { assert first.count == 1; entry = ({mutable count: 5}, 6); }
    }
}

//// 2011-11 2012-01: whatever can reach a mutable holder might overwrite it
fn touch(_cell: @mutable {mutable count: int}) { }
fn main() {
    let cell = @mutable {mutable count: 1};
    let &inside = *cell;
    touch(cell); //~ ERROR borrow: taking the value of `cell` will invalidate the reference `inside`
    assert inside.count == 1;
}

//// 2011-11 2012-01: one argument may not be able to overwrite another
type tally = {mutable count: int};
fn both(_inside: tally, _cell: @mutable tally) { }
fn main() {
    let cell = @mutable {mutable count: 1};
    both(*cell, cell); //~ ERROR borrow: argument 2 may alias with argument 1
}

//// 2011-11 2012-01: a variable is not passed by mutable reference beside a part of it
type tally = {mutable count: int};
fn both(&_whole: {part: tally}, _part: tally) { }
fn main() {
    let whole = {part: {mutable count: 1}};
    both(whole, whole.part); //~ ERROR borrow: another argument refers into
}

//// 2011-11 2012-01: a by-reference binding needs a place
fn main() {
    let &_sum = 1 + 2; //~ ERROR borrow: cannot refer to a temporary
}

//// 2011-11: a result can be a part of an argument
fn right<T>(pair: {left: T, right: T}) -> &T { ret pair.right; }
fn main() {
    let pair = {left: "a", right: "b"};
    let &second = right(pair);
    assert second == "b";
}

//// 2011-11: but not a local variable
fn copied(text: str) -> &str {
    let local = text;
    ret local; //~ ERROR borrow: gone once the function returns
}
fn main() { }

//// 2011-11 2012-01: a value of unknown size is not passed by value
fn take<T>(++_value: (T, int)) { } //~ ERROR kind: has no fixed size
fn main() { }

//// 2011-11 2012-01: a closure could change the vector that an element is lent from
fn visit<T>(items: [const T], act: block(T)) {
    for item in items {
        act(item); //~ ERROR borrow: the function may alias with argument 1
    }
}
fn main() { }

//// 2011-11 2012-01: a copy of the element is out of its reach
type tally = {mutable count: int};
fn visit(items: [mutable tally], act: block(tally)) {
    for item in items { act(copy item); }
}
fn main() { visit([mutable {mutable count: 2}], {|item| assert item.count == 2; }); }
