//! Shared ownership within a task.

use hash::Hash;
use kinds::marker::{NoSend, NoShare};
use repr::shown::{address, field, fields};
use rt::counted::{Counted, Uncounted};

#[lacks(Drop)]
#[words = "1"]
pub struct Rc<T> {
    owner: Counted<T>,
    no_send: NoSend,
    no_share: NoShare,
}

fn wrap<T>(owner: Counted<T>) -> Rc<T> { Rc { owner: owner, no_send: NoSend, no_share: NoShare } }

impl<T> Rc<T> {
    pub fn new(value: T) -> Rc<T> { wrap(Counted::new(value)) }
    pub fn downgrade(&self) -> Weak<T> { Weak { observer: self.owner.observe(), no_send: NoSend, no_share: NoShare } }
}

impl<T> Deref<T> for Rc<T> {
    fn deref<'a>(&'a self) -> &'a T { self.owner.get() }
}

impl<T> Clone for Rc<T> {
    fn clone(&self) -> Rc<T> { wrap(self.owner.share()) }
}

impl<T: Eq> Eq for Rc<T> {
    fn eq(&self, other: &Rc<T>) -> bool { self.deref() == other.deref() }
    fn ne(&self, other: &Rc<T>) -> bool { self.deref() != other.deref() }
}

impl<T: TotalEq> TotalEq for Rc<T> {}

impl<T: Ord> Ord for Rc<T> {
    fn lt(&self, other: &Rc<T>) -> bool { self.deref() < other.deref() }
    fn le(&self, other: &Rc<T>) -> bool { self.deref() <= other.deref() }
    fn gt(&self, other: &Rc<T>) -> bool { self.deref() > other.deref() }
    fn ge(&self, other: &Rc<T>) -> bool { self.deref() >= other.deref() }
}

impl<T: TotalOrd> TotalOrd for Rc<T> {
    fn cmp(&self, other: &Rc<T>) -> Ordering { (*self.deref()).cmp(other.deref()) }
}

impl<S: Writer, T: Hash<S>> Hash<S> for Rc<T> {
    fn hash(&self, state: &mut S) { (*self.deref()).hash(state) }
}

#[lacks(Drop)]
#[words = "1"]
pub struct Weak<T> {
    observer: Uncounted<T>,
    no_send: NoSend,
    no_share: NoShare,
}

impl<T> Weak<T> {
    pub fn upgrade(&self) -> Option<Rc<T>> { self.observer.upgrade().map(|owner| wrap(owner)) }
}

impl<T> Clone for Weak<T> {
    fn clone(&self) -> Weak<T> { Weak { observer: self.observer.share(), no_send: NoSend, no_share: NoShare } }
}

impl<T> Rc<T> {
    fn shown_fields(&self) -> ~str {
        fields([field("ptr", &address(self.deref())), field("nosend", &self.no_send), field("noshare", &self.no_share)])
    }
}
