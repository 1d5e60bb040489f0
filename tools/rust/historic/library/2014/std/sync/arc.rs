//! Shared ownership across tasks, with nothing to keep them from racing.

use rt::counted::Counted;

#[lacks(Drop)]
#[words = "1"]
pub struct UnsafeArc<T> { owner: Counted<T> }

impl<T: Send> UnsafeArc<T> {
    pub fn new(value: T) -> UnsafeArc<T> { UnsafeArc { owner: Counted::new(value) } }

    pub fn new2(value: T) -> (UnsafeArc<T>, UnsafeArc<T>) {
        let first = UnsafeArc::new(value);
        (first.clone(), first)
    }

    pub fn newN(value: T, count: uint) -> ~[UnsafeArc<T>] {
        let first = UnsafeArc::new(value);
        range(0, count).map(|_| first.clone()).collect()
    }

    pub fn get(&self) -> *mut T { self.owner.get_mut() as *mut T }
    pub fn get_immut(&self) -> *T { self.get() as *T }
    pub fn is_owned(&self) -> bool { self.owner.is_unique() }
}

impl<T: Send> Clone for UnsafeArc<T> {
    fn clone(&self) -> UnsafeArc<T> { UnsafeArc { owner: self.owner.share() } }
}
