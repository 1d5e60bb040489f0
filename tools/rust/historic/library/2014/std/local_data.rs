//! Values that each task keeps for itself. A key is told from others by its address.

#![lacks(Map)]

use any::{Any, AnyMutRefExt, AnyOwnExt};
use base::intrinsics::{task_at_exit, task_current};
use unstable::finally::try_finally;

pub type Key<T> = &'static KeyValue<T>;

pub enum KeyValue<T> { Key }

struct Slot {
    task: uint,
    key: uint,
    value: Option<~Any>,
    /// How many are reading, or -1 while one is writing.
    readers: int,
}

static mut SLOTS: Option<Vec<~Slot>> = None;

fn slots() -> &'static mut Vec<~Slot> {
    unsafe {
        if SLOTS.is_none() { SLOTS = Some(Vec::new()); }
        SLOTS.get_mut_ref()
    }
}

fn slot_of<T>(key: Key<T>) -> &'static mut Slot {
    let (task, address) = (task_current(), key as *KeyValue<T> as uint);
    for slot in slots().mut_iter() {
        if slot.task == task && slot.key == address { return &mut **slot; }
    }
    if !slots().iter().any(|slot| slot.task == task) { task_at_exit(task, proc() drop_slots(task)); }
    slots().push(box Slot { task: task, key: address, value: None, readers: 0 });
    &mut **slots().mut_last().unwrap()
}

/// One at a time, since a destructor may use task-local data itself.
fn drop_slots(task: uint) {
    loop {
        match slots().iter().position(|slot| slot.task == task) {
            Some(index) => drop(slots().remove(index)),
            None => return
        }
    }
}

fn loan_name(readers: int) -> &'static str { if readers < 0 { "mutable" } else { "immutable" } }

fn check_free(slot: &Slot, action: &str, adverb: &str) {
    if slot.readers == 0 { return; }
    fail!("TLS value cannot be {} because it is {} borrowed as {}", action, adverb, loan_name(slot.readers))
}

pub fn pop<T: 'static>(key: Key<T>) -> Option<T> {
    let slot = slot_of(key);
    check_free(slot, "removed", "currently");
    slot.value.take().map(|value| *value.move::<T>().ok().unwrap())
}

pub fn set<T: 'static>(key: Key<T>, value: T) {
    let slot = slot_of(key);
    check_free(slot, "overwritten", "already");
    ::mem::replace(&mut slot.value, Some(box value as ~Any));
}

pub fn modify<T: 'static>(key: Key<T>, change: |Option<T>| -> Option<T>) {
    for value in change(pop(key)).move_iter() { set(key, value); }
}

pub fn get<T: 'static, U>(key: Key<T>, f: |Option<&T>| -> U) -> U { lend(key, 1, |value| f(value.map(|lent| &*lent))) }

pub fn get_mut<T: 'static, U>(key: Key<T>, f: |Option<&mut T>| -> U) -> U { lend(key, -1, f) }

fn lend<T: 'static, U>(key: Key<T>, loan: int, f: |Option<&mut T>| -> U) -> U {
    let slot = slot_of(key);
    if slot.value.is_none() { return f(None); }
    if slot.readers < 0 || (slot.readers > 0 && loan < 0) {
        fail!("TLS slot cannot be borrowed as {} because it is already borrowed as {}",
              loan_name(loan), loan_name(slot.readers))
    }
    slot.readers += loan;
    try_finally(slot, (), |lent, ()| {
        let value: &mut Any = *lent.value.get_mut_ref();
        f(value.as_mut::<T>())
    }, |lent| lent.readers -= loan)
}
