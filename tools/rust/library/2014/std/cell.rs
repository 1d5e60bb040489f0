//! Values that can change behind a shared reference.

use fmt;
use kinds::marker::{NoCopy, NoShare};
use rt::writable;
use ty::Unsafe;

/// `{:?}` shows the fields, so they have the names that they had.
pub struct Cell<T> {
    value: Unsafe<T>,
    noshare: NoShare,
}

impl<T: Copy> Cell<T> {
    pub fn new(value: T) -> Cell<T> { Cell { value: Unsafe::new(value), noshare: NoShare } }
    pub fn get(&self) -> T { self.value.value }
    pub fn set(&self, value: T) { writable(self).value.value = value; }
}

impl<T: Copy> Clone for Cell<T> {
    fn clone(&self) -> Cell<T> { Cell::new(self.get()) }
}

impl<T: Eq + Copy> Eq for Cell<T> {
    fn eq(&self, other: &Cell<T>) -> bool { self.get() == other.get() }
}

impl<T: Copy + fmt::Show> fmt::Show for Cell<T> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result { write!(f.buf, "Cell \\{ value: {} \\}", self.get()) }
}

pub struct RefCell<T> {
    value: Unsafe<T>,
    /// How many are reading, or -1 while one is writing.
    readers: int,
    no_copy: NoCopy,
    noshare: NoShare,
}

impl<T> RefCell<T> {
    pub fn new(value: T) -> RefCell<T> {
        RefCell { value: Unsafe::new(value), readers: 0, no_copy: NoCopy, noshare: NoShare }
    }

    pub fn unwrap(self) -> T { self.value.value }

    pub fn try_borrow<'a>(&'a self) -> Option<Ref<'a, T>> { if self.readers < 0 { None } else { Some(self.borrow()) } }

    pub fn try_borrow_mut<'a>(&'a self) -> Option<RefMut<'a, T>> {
        if self.readers == 0 { Some(self.borrow_mut()) } else { None }
    }

    pub fn borrow<'a>(&'a self) -> Ref<'a, T> {
        if self.readers < 0 { fail!("RefCell<T> already mutably borrowed") }
        writable(self).readers += 1;
        Ref { cell: self }
    }

    pub fn borrow_mut<'a>(&'a self) -> RefMut<'a, T> {
        if self.readers != 0 { fail!("RefCell<T> already borrowed") }
        writable(self).readers = -1;
        RefMut { cell: self }
    }
}

impl<T: Clone> Clone for RefCell<T> {
    fn clone(&self) -> RefCell<T> { RefCell::new(self.borrow().deref().clone()) }
}

impl<T: Eq> Eq for RefCell<T> {
    fn eq(&self, other: &RefCell<T>) -> bool { self.borrow().deref() == other.borrow().deref() }
}

pub struct Ref<'a, T> { cell: &'a RefCell<T> }

impl<'a, T> Deref<T> for Ref<'a, T> {
    fn deref<'b>(&'b self) -> &'b T { &self.cell.value.value }
}

impl<'a, T> Drop for Ref<'a, T> {
    fn drop(&mut self) { writable(self.cell).readers -= 1; }
}

pub struct RefMut<'a, T> { cell: &'a RefCell<T> }

impl<'a, T> Deref<T> for RefMut<'a, T> {
    fn deref<'b>(&'b self) -> &'b T { &self.cell.value.value }
}

impl<'a, T> DerefMut<T> for RefMut<'a, T> {
    fn deref_mut<'b>(&'b mut self) -> &'b mut T { &mut writable(self.cell).value.value }
}

impl<'a, T> Drop for RefMut<'a, T> {
    fn drop(&mut self) { writable(self.cell).readers = 0; }
}
