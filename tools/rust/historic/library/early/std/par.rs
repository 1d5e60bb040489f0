// All tasks share one thread here, so these work in the calling task, as the real ones did for a short vector.

fn map<T: copy send, U: copy send>(v: ~[T], f: fn~(T) -> U) -> ~[U] { vec::map(v, f) }
fn mapi<T: copy send, U: copy send>(v: ~[T], f: fn~(uint, T) -> U) -> ~[U] { vec::mapi(v, f) }
fn mapi_factory<T: copy send, U: copy send>(v: ~[T], make: fn() -> fn~(uint, T) -> U) -> ~[U] { mapi(v, make()) }
fn alli<T: copy send>(v: ~[T], holds: fn~(uint, T) -> bool) -> bool { vec::alli(v, holds) }
fn any<T: copy send>(v: ~[T], holds: fn~(T) -> bool) -> bool { vec::any(v, holds) }
