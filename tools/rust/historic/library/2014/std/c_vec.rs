//! Vectors in memory that foreign code owns.

use base::intrinsics::slice_from_pointer;

pub struct CVec<T> { start: *mut T, length: uint, release: Option<proc():Send> }

impl<T> CVec<T> {
    pub unsafe fn new(base: *mut T, length: uint) -> CVec<T> {
        assert!(base != ::ptr::mut_null());
        CVec { start: base, length: length, release: None }
    }

    pub unsafe fn new_with_dtor(start: *mut T, length: uint, release: proc():Send) -> CVec<T> {
        let mut vector = CVec::new(start, length);
        vector.release = Some(release);
        vector
    }

    pub fn as_slice<'a>(&'a self) -> &'a [T] { ::rt::writable(self).as_mut_slice().as_slice() }
    pub fn as_mut_slice<'a>(&'a mut self) -> &'a mut [T] { slice_from_pointer(self.start as *T, self.length) }
    pub fn get<'a>(&'a self, index: uint) -> Option<&'a T> { self.as_slice().get(index) }

    pub fn get_mut<'a>(&'a mut self, index: uint) -> Option<&'a mut T> {
        if index < self.length { Some(&mut self.as_mut_slice()[index]) } else { None }
    }

    pub unsafe fn unwrap(mut self) -> *mut T {
        self.release = None;
        self.start
    }
}

impl<T> Container for CVec<T> {
    fn len(&self) -> uint { self.length }
}

impl<T> Drop for CVec<T> {
    fn drop(&mut self) {
        for release in self.release.take().move_iter() { release() }
    }
}
