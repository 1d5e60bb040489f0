//! Values that can change behind a shared reference.

use fmt;
use kinds::marker::{NoCopy, NoShare};
use repr::shown::{field, fields};
use rt::writable;
use ty::Unsafe;

#[real_fields]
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

static WRITING: uint = ::uint::MAX;

#[real_fields]
pub struct RefCell<T> {
    value: Unsafe<T>,
    /// How many are reading, or `WRITING`.
    readers: Cell<uint>,
    no_copy: NoCopy,
    noshare: NoShare,
}

impl<T> RefCell<T> {
    pub fn new(value: T) -> RefCell<T> {
        RefCell { value: Unsafe::new(value), readers: Cell::new(0), no_copy: NoCopy, noshare: NoShare }
    }

    pub fn unwrap(self) -> T { self.value.value }

    pub fn try_borrow<'a>(&'a self) -> Option<Ref<'a, T>> {
        if self.readers.get() == WRITING { None } else { Some(self.borrow()) }
    }

    pub fn try_borrow_mut<'a>(&'a self) -> Option<RefMut<'a, T>> {
        if self.readers.get() == 0 { Some(self.borrow_mut()) } else { None }
    }

    pub fn borrow<'a>(&'a self) -> Ref<'a, T> {
        if self.readers.get() == WRITING { fail!("RefCell<T> already mutably borrowed") }
        self.readers.set(self.readers.get() + 1);
        Ref { cell: self }
    }

    pub fn borrow_mut<'a>(&'a self) -> RefMut<'a, T> {
        if self.readers.get() != 0 { fail!("RefCell<T> already borrowed") }
        self.readers.set(WRITING);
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
    fn drop(&mut self) { self.cell.readers.set(self.cell.readers.get() - 1) }
}

pub struct RefMut<'a, T> { cell: &'a RefCell<T> }

impl<'a, T> Deref<T> for RefMut<'a, T> {
    fn deref<'b>(&'b self) -> &'b T { &self.cell.value.value }
}

impl<'a, T> DerefMut<T> for RefMut<'a, T> {
    fn deref_mut<'b>(&'b mut self) -> &'b mut T { &mut writable(self.cell).value.value }
}

impl<'a, T> Drop for RefMut<'a, T> {
    fn drop(&mut self) { self.cell.readers.set(0) }
}

impl<T> Cell<T> {
    fn shown_fields(&self) -> ~str { fields([field("value", &self.value), field("noshare", &self.noshare)]) }
}

impl<T> RefCell<T> {
    fn shown_fields(&self) -> ~str {
        fields([
            field("value", &self.value),
            field("borrow", &self.readers),
            field("nocopy", &self.no_copy),
            field("noshare", &self.noshare),
        ])
    }
}
