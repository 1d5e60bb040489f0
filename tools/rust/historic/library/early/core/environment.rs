// The environment variables: those that the host chose for the program, and those that the program has set.

#[private]
enum environment = {mut pairs: ~[(str, str)]};

#[private]
fn current() -> *mut environment { base::run_state::state_of(environment({mut pairs: intrinsics::environment()})) }

fn variables() -> ~[(str, str)] { (*current()).pairs }

fn variable(wanted: str) -> option<str> {
    do vec::folded(none, variables()) |found, pair| {
        alt pair { (name, value) { if name == wanted { some(value) } else { found } } }
    }
}

fn assign(assigned: str, value: str) {
    let others = vec::kept(variables(), |pair| alt pair { (name, _) { name != assigned } });
    (*current()).pairs = others + ~[(assigned, value)];
}
