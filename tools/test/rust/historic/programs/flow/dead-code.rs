//// 2014-05: loans conflict in code that is never reached
fn main() {
    let mut total = 1;
    return;
    let first = &mut total;
    let second = &mut total; //~ ERROR borrow: already borrowed as mutable
}

//// 2014-05: a value cannot be moved twice in code that is never reached
fn main() {
    let parcel = ~1;
    fail!();
    drop(parcel);
    drop(parcel); //~ ERROR move: moved value `parcel`
}

//// 2014-05: code that is never reached knows nothing of earlier moves
fn main() {
    let parcel = ~1;
    drop(parcel);
    return;
    drop(parcel);
}

//// 2012-07: a variable needs a value in code that is never reached
fn main() {
    ret;
    let size: int;
    log(error, size); //~ ERROR initialisation: `size`
}

//// 2011-11 2012-01: a branch that ends in `break` must still give a variable its value
fn main() {
    while true {
        let size;
        if true { break; } else { size = 1; }
        let copied = size; //~ ERROR initialisation: `size`
    }
}

//// 2012-07: a branch that ends in `break` need not give a variable its value
fn main() {
    loop {
        let size;
        if true { break; } else { size = 1; }
        let copied = size;
    }
}
