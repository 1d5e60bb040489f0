use crate::cell::{Cell, RefCell};
use crate::ptr;
use crate::sys::state::{self, Local};

// It stands in a static, whose address is the key to each thread's value.
pub struct LocalKey<T: 'static> {
    init: fn() -> T,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AccessError;

error_messages!([] AccessError, |_| "already destroyed";);
opaque_debug!([T: 'static] LocalKey<T>, "LocalKey";);

// It is never freed, since it must go on saying that its value is gone.
#[repr(C)]
struct Slot<T> {
    local: Local,
    value: T,
}

unsafe fn drop_value<T>(local: *mut Local) {
    unsafe { ptr::drop_in_place(&raw mut (*(local as *mut Slot<T>)).value) }
}

fn find(key: usize) -> *mut Local {
    let mut local = state::current().locals;
    unsafe {
        while !local.is_null() && (*local).key != key {
            local = (*local).next;
        }
    }
    local
}

impl<T: 'static> LocalKey<T> {
    #[unstable]
    pub const fn new(init: fn() -> T) -> LocalKey<T> {
        LocalKey { init }
    }

    fn key(&self) -> usize {
        self as *const Self as usize
    }

    fn insert(&self, value: T) -> *mut Local {
        let state = state::current();
        let local = Local { key: self.key(), next: state.locals, drop_value: drop_value::<T>, is_alive: true };
        state.locals = Box::into_raw(Box::new(Slot { local, value })) as *mut Local;
        state.locals
    }

    fn value(&self) -> Option<&T> {
        let mut local = find(self.key());
        if local.is_null() {
            local = self.insert((self.init)());
        }
        let slot = unsafe { &*(local as *const Slot<T>) };
        if slot.local.is_alive || !core::mem::needs_drop::<T>() { Some(&slot.value) } else { None }
    }

    #[track_caller]
    pub fn with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        f(self.value().expect("cannot access a Thread Local Storage value during or after destruction: AccessError"))
    }

    pub fn try_with<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> Result<R, AccessError> {
        self.value().map(f).ok_or(AccessError)
    }
}

impl<T: 'static> LocalKey<Cell<T>> {
    pub fn set(&'static self, value: T) {
        if find(self.key()).is_null() {
            self.insert(Cell::new(value));
        } else {
            self.replace(value);
        }
    }

    pub fn get(&'static self) -> T
    where
        T: Copy,
    {
        self.with(|cell| cell.get())
    }

    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(|cell| cell.take())
    }

    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }
}

impl<T: 'static> LocalKey<RefCell<T>> {
    pub fn with_borrow<F: FnOnce(&T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&cell.borrow()))
    }

    pub fn with_borrow_mut<F: FnOnce(&mut T) -> R, R>(&'static self, f: F) -> R {
        self.with(|cell| f(&mut cell.borrow_mut()))
    }

    pub fn set(&'static self, value: T) {
        if find(self.key()).is_null() {
            self.insert(RefCell::new(value));
        } else {
            self.replace(value);
        }
    }

    pub fn take(&'static self) -> T
    where
        T: Default,
    {
        self.with(|cell| cell.take())
    }

    pub fn replace(&'static self, value: T) -> T {
        self.with(|cell| cell.replace(value))
    }
}
