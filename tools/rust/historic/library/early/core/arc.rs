#[lacks(shared_arc, get_arc)];

import sys::methods;

#[private]
type counted<T> = {mut owners: uint, data: T};

// One owner of shared data. The raw pointer makes it sendable.
#[private]
class share<T> {
    let counted: *counted<T>;

    new(counted: *counted<T>) { self.counted = counted; }

    drop {
        (*self.counted).owners -= 1u;
        if (*self.counted).owners == 0u { intrinsics::drop_in_place::<counted<T>>(transmute(self.counted)); }
    }
}

type arc<T: const> = share<T>;

fn arc<T: const>(-data: T) -> arc<T> { first_share(data) }
fn get<T: const>(shared: &a.arc<T>) -> &a.T { &(*(*shared).counted).data }
fn clone<T: const>(shared: &arc<T>) -> arc<T> { another_share(shared) }

#[private]
fn first_share<T>(-data: T) -> share<T> { share(transmute::<~counted<T>, *counted<T>>(~{mut owners: 1u, data: data})) }

#[private]
fn another_share<T>(shared: &share<T>) -> share<T> {
    (*(*shared).counted).owners += 1u;
    share((*shared).counted)
}

type exclusive<T: send> = share<{lock: sys::lock_and_signal, data: T}>;

fn exclusive<T: send>(-data: T) -> exclusive<T> { first_share({lock: sys::create_lock(), data: data}) }

impl methods<T: send> for exclusive<T> {
    fn clone() -> exclusive<T> { another_share(&self) }

    unsafe fn with<U>(f: fn(sys::condition, data: &T) -> U) -> U {
        let guarded = &(*self.counted).data;
        (*guarded).lock.lock_cond(|condition| f(condition, &(*guarded).data))
    }
}
