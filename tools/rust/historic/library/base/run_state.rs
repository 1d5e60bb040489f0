//! What a library remembers for the length of a run, for the dialects that have no mutable statics.

use intrinsics::{slice_len, transmute, type_id, vec_push};

struct Entry {
    type_id: u64,
    state: *mut (),
}

static mut ENTRIES: *mut ~[Entry] = 0 as *mut ~[Entry];

/// The run's one value of the type `S`, which starts as `initial` and is never dropped.
pub fn state_of<S>(initial: S) -> *mut S {
    unsafe {
        if ENTRIES as uint == 0 { ENTRIES = transmute::<~~[Entry], *mut ~[Entry]>(box ~[]); }
        let mut index = 0;
        while index < slice_len(*ENTRIES) {
            if (*ENTRIES)[index].type_id == type_id::<S>() { return (*ENTRIES)[index].state as *mut S; }
            index += 1;
        }
        let state = transmute::<~S, *mut S>(box initial);
        vec_push(&mut *ENTRIES, Entry { type_id: type_id::<S>(), state: state as *mut () });
        state
    }
}
