use crate::fmt::{self, Debug, Formatter};
use crate::marker::PhantomData;
use crate::{mem, ptr};

#[derive(Clone, Copy, PartialEq, Debug)]
pub struct RawWakerVTable {
    clone: unsafe fn(*const ()) -> RawWaker,
    wake: unsafe fn(*const ()),
    wake_by_ref: unsafe fn(*const ()),
    drop: unsafe fn(*const ()),
}

impl RawWakerVTable {
    #[rustc_promotable]
    pub const fn new(
        clone: unsafe fn(*const ()) -> RawWaker,
        wake: unsafe fn(*const ()),
        wake_by_ref: unsafe fn(*const ()),
        drop: unsafe fn(*const ()),
    ) -> Self {
        RawWakerVTable { clone, wake, wake_by_ref, drop }
    }
}

#[derive(PartialEq, Debug)]
pub struct RawWaker {
    data: *const (),
    vtable: &'static RawWakerVTable,
}

impl RawWaker {
    #[rustc_promotable]
    pub const fn new(data: *const (), vtable: &'static RawWakerVTable) -> RawWaker {
        RawWaker { data, vtable }
    }
}

#[repr(transparent)]
pub struct Waker(RawWaker);

unsafe impl Send for Waker {}
unsafe impl Sync for Waker {}

fn ignore(_: *const ()) {}

fn clone_noop(data: *const ()) -> RawWaker {
    RawWaker { data, vtable: &NOOP_TABLE }
}

static NOOP_TABLE: RawWakerVTable = RawWakerVTable::new(clone_noop, ignore, ignore, ignore);
static NOOP: Waker = Waker(RawWaker { data: ptr::null(), vtable: &NOOP_TABLE });

impl Waker {
    pub const unsafe fn new(data: *const (), vtable: &'static RawWakerVTable) -> Self {
        Waker(RawWaker { data, vtable })
    }

    pub const unsafe fn from_raw(waker: RawWaker) -> Waker {
        Waker(waker)
    }

    pub const fn noop() -> &'static Waker {
        &NOOP
    }

    pub fn wake(self) {
        let RawWaker { data, vtable } = self.0;
        mem::forget(self);
        unsafe { (vtable.wake)(data) }
    }

    pub fn wake_by_ref(&self) {
        unsafe { (self.0.vtable.wake_by_ref)(self.0.data) }
    }

    pub fn will_wake(&self, other: &Waker) -> bool {
        self.0.data == other.0.data && ptr::eq(self.0.vtable, other.0.vtable)
    }

    pub fn data(&self) -> *const () {
        self.0.data
    }

    pub fn vtable(&self) -> &'static RawWakerVTable {
        self.0.vtable
    }
}

impl Clone for Waker {
    fn clone(&self) -> Self {
        Waker(unsafe { (self.0.vtable.clone)(self.0.data) })
    }

    fn clone_from(&mut self, source: &Self) {
        if !self.will_wake(source) {
            *self = source.clone();
        }
    }
}

impl Drop for Waker {
    fn drop(&mut self) {
        unsafe { (self.0.vtable.drop)(self.0.data) }
    }
}

impl Debug for Waker {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Waker").field("data", &self.0.data).field("vtable", &ptr::from_ref(self.0.vtable)).finish()
    }
}

// The marker makes the type invariant, and neither `Send` nor `Sync`.
#[lang = "Context"]
pub struct Context<'a> {
    waker: &'a Waker,
    marker: PhantomData<*mut &'a ()>,
}

impl<'a> Context<'a> {
    pub const fn from_waker(waker: &'a Waker) -> Self {
        Context { waker, marker: PhantomData }
    }

    pub const fn waker(&self) -> &'a Waker {
        self.waker
    }
}

impl Debug for Context<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.debug_struct("Context").field("waker", self.waker).finish()
    }
}
