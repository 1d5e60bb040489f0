//! Shared ownership across tasks.

use std::rt::counted::{Counted, Uncounted};

#[lacks(Drop)]
#[words = "1"]
pub struct Arc<T> { owner: Counted<T> }

impl<T: Share + Send> Arc<T> {
    pub fn new(value: T) -> Arc<T> { Arc { owner: Counted::new(value) } }
    pub fn downgrade(&self) -> Weak<T> { Weak { observer: self.owner.observe() } }
}

impl<T: Share + Send + Clone> Arc<T> {
    #[experimental]
    pub fn make_unique<'a>(&'a mut self) -> &'a mut T {
        if !self.owner.is_unique() { *self = Arc::new((*self.owner.get()).clone()); }
        self.owner.get_mut()
    }
}

impl<T: Share + Send> Clone for Arc<T> {
    fn clone(&self) -> Arc<T> { Arc { owner: self.owner.share() } }
}

impl<T: Share + Send> Deref<T> for Arc<T> {
    fn deref<'a>(&'a self) -> &'a T { self.owner.get() }
}

#[lacks(Drop)]
#[words = "1"]
pub struct Weak<T> { observer: Uncounted<T> }

impl<T: Share + Send> Weak<T> {
    pub fn upgrade(&self) -> Option<Arc<T>> { self.observer.upgrade().map(|owner| Arc { owner: owner }) }
}

impl<T: Share + Send> Clone for Weak<T> {
    fn clone(&self) -> Weak<T> { Weak { observer: self.observer.share() } }
}
