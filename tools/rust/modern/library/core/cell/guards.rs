use super::Cell;
use crate::fmt::{self, Debug, Display, Formatter};
use crate::intrinsics::transmute_unchecked;
use crate::marker::{PhantomData, Unsize};
use crate::ops::{CoerceUnsized, Deref, DerefMut};
use crate::ptr::NonNull;

// One unit of a cell's count of borrows, which is given back on drop.
struct Loan<'b, const STEP: isize>(&'b Cell<isize>);

impl<'b, const STEP: isize> Loan<'b, STEP> {
    fn new(count: &'b Cell<isize>) -> Self {
        unsafe { *count.as_ptr() += STEP };
        Loan(count)
    }
}

impl<const STEP: isize> Drop for Loan<'_, STEP> {
    fn drop(&mut self) {
        unsafe { *self.0.as_ptr() -= STEP }
    }
}

pub struct Ref<'b, T: ?Sized + 'b> {
    value: NonNull<T>,
    loan: Loan<'b, 1>,
}

pub struct RefMut<'b, T: ?Sized + 'b> {
    value: NonNull<T>,
    loan: Loan<'b, -1>,
    marker: PhantomData<&'b mut T>,
}

impl<'b, T: ?Sized> Ref<'b, T> {
    pub(super) fn new(value: &T, count: &'b Cell<isize>) -> Self {
        Ref { value: unsafe { transmute_unchecked(value) }, loan: Loan::new(count) }
    }

    pub fn clone(this: &Ref<'b, T>) -> Ref<'b, T> {
        Ref::new(&**this, this.loan.0)
    }

    pub fn map<U: ?Sized, F: FnOnce(&T) -> &U>(this: Ref<'b, T>, f: F) -> Ref<'b, U> {
        Ref::new(f(&*this), this.loan.0)
    }

    pub fn filter_map<U: ?Sized, F: FnOnce(&T) -> Option<&U>>(this: Ref<'b, T>, f: F) -> Result<Ref<'b, U>, Self> {
        match f(&*this) {
            Some(part) => Ok(Ref::new(part, this.loan.0)),
            None => Err(this),
        }
    }

    pub fn map_split<U: ?Sized, V: ?Sized, F>(this: Ref<'b, T>, f: F) -> (Ref<'b, U>, Ref<'b, V>)
    where
        F: FnOnce(&T) -> (&U, &V),
    {
        let (first, second) = f(&*this);
        (Ref::new(first, this.loan.0), Ref::new(second, this.loan.0))
    }
}

impl<'b, T: ?Sized> RefMut<'b, T> {
    pub(super) fn new(value: *mut T, count: &'b Cell<isize>) -> Self {
        RefMut { value: unsafe { transmute_unchecked(value) }, loan: Loan::new(count), marker: PhantomData }
    }

    pub fn map<U: ?Sized, F: FnOnce(&mut T) -> &mut U>(mut this: RefMut<'b, T>, f: F) -> RefMut<'b, U> {
        let count = this.loan.0;
        RefMut::new(f(&mut *this), count)
    }

    pub fn filter_map<U: ?Sized, F>(mut this: RefMut<'b, T>, f: F) -> Result<RefMut<'b, U>, Self>
    where
        F: FnOnce(&mut T) -> Option<&mut U>,
    {
        let count = this.loan.0;
        match f(&mut *this) {
            Some(part) => Ok(RefMut::new(part, count)),
            None => Err(this),
        }
    }

    pub fn map_split<U: ?Sized, V: ?Sized, F>(mut this: RefMut<'b, T>, f: F) -> (RefMut<'b, U>, RefMut<'b, V>)
    where
        F: FnOnce(&mut T) -> (&mut U, &mut V),
    {
        let count = this.loan.0;
        let (first, second) = f(&mut *this);
        (RefMut::new(first, count), RefMut::new(second, count))
    }
}

impl<T: ?Sized> Deref for Ref<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { transmute_unchecked(self.value) }
    }
}

impl<T: ?Sized> Deref for RefMut<'_, T> {
    type Target = T;

    fn deref(&self) -> &T {
        unsafe { transmute_unchecked(self.value) }
    }
}

impl<T: ?Sized> DerefMut for RefMut<'_, T> {
    fn deref_mut(&mut self) -> &mut T {
        unsafe { transmute_unchecked(self.value) }
    }
}

impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<Ref<'b, U>> for Ref<'b, T> {}
impl<'b, T: ?Sized + Unsize<U>, U: ?Sized> CoerceUnsized<RefMut<'b, U>> for RefMut<'b, T> {}

impl<T: ?Sized + Debug> Debug for Ref<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<T: ?Sized + Debug> Debug for RefMut<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Debug::fmt(&**self, f)
    }
}

impl<T: ?Sized + Display> Display for Ref<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&**self, f)
    }
}

impl<T: ?Sized + Display> Display for RefMut<'_, T> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        Display::fmt(&**self, f)
    }
}
