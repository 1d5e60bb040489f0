// The modules of 2011's `std` whose types are objects, which any `obj` of a program with the same methods can stand
// for, and `option`, whose `get` returns a part of its argument. Only the language of that edition can say these
// things, and so this crate is written in it.

import core::{digest, ring, streams, table};

mod deque;
mod io;
mod map;

mod option {
    import core::option::{fold, from_maybe, is_none, is_some, map, may, maybe, none, some, t};
    export from_maybe, is_none, is_some, map, may, maybe, none, some, t;

    fn get<T>(held: t<T>) -> &T {
        alt held { some(value) { ret value; } none. { fail "option none"; } }
    }
}

mod rand {
    #[lacks(rand_res, rustrt)];

    type rng = obj { fn next() -> u32; fn next_float() -> float; };

    #[private]
    obj from_host() {
        fn next() -> u32 { core::random::from_host() }
        fn next_float() -> float { core::random::fraction(core::random::from_host) }
    }

    fn mk_rng() -> rng { from_host() }
}

mod sha1 {
    type sha1 = over_digest;

    #[private]
    obj over_digest(hasher: digest::state) {
        fn input(bytes: [u8]) { digest::input(hasher, bytes); }
        fn input_str(message: str) { digest::input(hasher, str::bytes(message)); }
        fn result() -> [u8] { digest::result(hasher) }
        fn result_str() -> str { digest::result_text(hasher) }
        fn reset() { digest::reset(hasher); }
    }

    fn mk_sha1() -> sha1 { over_digest(digest::create()) }
}
