// The environment variables that the host chose for the program.

fn variables() -> ~[(str, str)] { intrinsics::environment() }

fn variable(wanted: str) -> option<str> {
    do vec::folded(none, variables()) |found, pair| {
        alt pair { (name, value) { if name == wanted { some(value) } else { found } } }
    }
}
