use super::{Builder, JoinHandle, Result, Thread};
use crate::cell::Cell;
use crate::io;
use crate::marker::PhantomData;
use crate::panic::{RefUnwindSafe, resume_unwind};
use crate::sys::unwind;
use crate::sys::wait::Waiters;

// The threads of a scope.
pub(super) struct Group {
    members: Cell<usize>,
    has_panicked: Cell<bool>,
    owner: Waiters,
}

unsafe impl Sync for Group {}
impl RefUnwindSafe for Group {}

impl Group {
    pub fn leave(&self, has_panicked: bool) {
        self.members.set(self.members.get() - 1);
        self.has_panicked.set(self.has_panicked.get() || has_panicked);
        self.owner.wake_all();
    }

    fn wait_for_all(&self) {
        while self.members.get() != 0 {
            self.owner.wait();
        }
    }
}

// Both lifetimes must be invariant.
pub struct Scope<'scope, 'env: 'scope> {
    group: Group,
    scope: PhantomData<&'scope mut &'scope ()>,
    env: PhantomData<&'env mut &'env ()>,
}

pub struct ScopedJoinHandle<'scope, T>(JoinHandle<T>, PhantomData<&'scope mut Cell<T>>);

unsafe impl<T: Send> Sync for ScopedJoinHandle<'_, T> {}

opaque_debug! {
    [] Scope<'_, '_>, "Scope";
    [T] ScopedJoinHandle<'_, T>, "ScopedJoinHandle";
}

#[track_caller]
pub fn scope<'env, F, T>(f: F) -> T
where
    F: for<'scope> FnOnce(&'scope Scope<'scope, 'env>) -> T,
{
    let group = Group { members: Cell::new(0), has_panicked: Cell::new(false), owner: Waiters::new() };
    let scope = Scope { group, scope: PhantomData, env: PhantomData };
    let result = unwind::catch(|| f(&scope));
    scope.group.wait_for_all();
    match result {
        Err(panic) => resume_unwind(panic.payload.into_box()),
        Ok(_) if scope.group.has_panicked.get() => panic!("a scoped thread panicked"),
        Ok(value) => value,
    }
}

impl<'scope, 'env> Scope<'scope, 'env> {
    fn spawn_with<F: FnOnce() -> T, T>(&'scope self, builder: Builder, f: F) -> ScopedJoinHandle<'scope, T> {
        self.group.members.set(self.group.members.get() + 1);
        ScopedJoinHandle(builder.spawn_in(&self.group, f), PhantomData)
    }

    pub fn spawn<F, T>(&'scope self, f: F) -> ScopedJoinHandle<'scope, T>
    where
        F: FnOnce() -> T + Send + 'scope,
        T: Send + 'scope,
    {
        self.spawn_with(Builder::new(), f)
    }
}

impl Builder {
    pub fn spawn_scoped<'scope, 'env, F, T>(
        self,
        scope: &'scope Scope<'scope, 'env>,
        f: F,
    ) -> io::Result<ScopedJoinHandle<'scope, T>>
    where
        F: FnOnce() -> T + Send + 'scope,
        T: Send + 'scope,
    {
        Ok(scope.spawn_with(self, f))
    }
}

impl<'scope, T> ScopedJoinHandle<'scope, T> {
    pub fn thread(&self) -> &Thread {
        self.0.thread()
    }

    pub fn join(self) -> Result<T> {
        self.0.join()
    }

    pub fn is_finished(&self) -> bool {
        self.0.is_finished()
    }
}
