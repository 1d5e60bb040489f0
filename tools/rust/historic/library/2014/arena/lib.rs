//! Values that live until their arena is dropped.

use std::any::Any;
use std::cell::RefCell;

#[lacks(Drop)]
pub struct TypedArena<T> { values: RefCell<Vec<~T>> }

impl<T> TypedArena<T> {
    pub fn new() -> TypedArena<T> { TypedArena { values: RefCell::new(Vec::new()) } }
    pub fn with_capacity(_: uint) -> TypedArena<T> { TypedArena::new() }

    pub fn alloc<'a>(&'a self, value: T) -> &'a T {
        let boxed = box value;
        let place = &*boxed as *T;
        self.values.borrow_mut().deref_mut().push(boxed);
        unsafe { &*place }
    }
}

#[lacks(Drop)]
pub struct Arena { values: TypedArena<~Any> }

impl Arena {
    pub fn new() -> Arena { Arena { values: TypedArena::new() } }
    pub fn new_with_size(_: uint) -> Arena { Arena::new() }

    pub fn alloc<'a, T>(&'a self, make: || -> T) -> &'a T {
        let boxed = box make();
        let place = &*boxed as *T;
        self.values.alloc(boxed as ~Any);
        unsafe { &*place }
    }
}
