// The traits through which a box stands for the closure, iterator, future, hasher or error in it.

use super::Box;
use crate::vec::{self, Vec};
use core::error::Error;
use core::hash::{Hasher, forward_hasher};
use core::intrinsics::call_once_in_place;
use core::iter::FusedIterator;
use core::marker::Tuple;
use core::mem::ManuallyDrop;
use core::pin::Pin;
use core::slice;
use core::task::{Context, Poll};

impl<Args: Tuple, F: FnOnce<Args> + ?Sized> FnOnce<Args> for Box<F> {
    type Output = <F as FnOnce<Args>>::Output;

    extern "rust-call" fn call_once(self, args: Args) -> <F as FnOnce<Args>>::Output {
        let raw = Box::into_raw(self);
        unsafe {
            let _memory: Box<ManuallyDrop<F>> = core::intrinsics::transmute_unchecked(raw);
            call_once_in_place::<F, Args>(raw, args)
        }
    }
}

impl<Args: Tuple, F: FnMut<Args> + ?Sized> FnMut<Args> for Box<F> {
    extern "rust-call" fn call_mut(&mut self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as FnMut<Args>>::call_mut(&mut **self, args)
    }
}

impl<Args: Tuple, F: Fn<Args> + ?Sized> Fn<Args> for Box<F> {
    extern "rust-call" fn call(&self, args: Args) -> <F as FnOnce<Args>>::Output {
        <F as Fn<Args>>::call(&**self, args)
    }
}

impl<Args: Tuple, F: AsyncFnOnce<Args>> AsyncFnOnce<Args> for Box<F> {
    type CallOnceFuture = F::CallOnceFuture;
    type Output = F::Output;

    extern "rust-call" fn async_call_once(self, args: Args) -> F::CallOnceFuture {
        F::async_call_once(*self, args)
    }
}

impl<Args: Tuple, F: AsyncFnMut<Args>> AsyncFnMut<Args> for Box<F> {
    type CallRefFuture<'a>
        = F::CallRefFuture<'a>
    where
        Self: 'a;
    extern "rust-call" fn async_call_mut(&mut self, args: Args) -> F::CallRefFuture<'_> {
        F::async_call_mut(&mut **self, args)
    }
}

impl<Args: Tuple, F: AsyncFn<Args>> AsyncFn<Args> for Box<F> {
    extern "rust-call" fn async_call(&self, args: Args) -> F::CallRefFuture<'_> {
        F::async_call(&**self, args)
    }
}

impl<I: Iterator + ?Sized> Iterator for Box<I> {
    type Item = I::Item;

    fn next(&mut self) -> Option<I::Item> {
        I::next(&mut **self)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        I::size_hint(&**self)
    }

    fn nth(&mut self, n: usize) -> Option<I::Item> {
        I::nth(&mut **self, n)
    }
}

impl<I: DoubleEndedIterator + ?Sized> DoubleEndedIterator for Box<I> {
    fn next_back(&mut self) -> Option<I::Item> {
        I::next_back(&mut **self)
    }

    fn nth_back(&mut self, n: usize) -> Option<I::Item> {
        I::nth_back(&mut **self, n)
    }
}

impl<I: ExactSizeIterator + ?Sized> ExactSizeIterator for Box<I> {
    fn len(&self) -> usize {
        I::len(&**self)
    }
}

impl<I: FusedIterator + ?Sized> FusedIterator for Box<I> {}

impl<T> IntoIterator for Box<[T]> {
    type Item = T;
    type IntoIter = vec::IntoIter<T>;

    fn into_iter(self) -> vec::IntoIter<T> {
        Vec::from(self).into_iter()
    }
}

impl<'a, T> IntoIterator for &'a Box<[T]> {
    type Item = &'a T;
    type IntoIter = slice::Iter<'a, T>;

    fn into_iter(self) -> slice::Iter<'a, T> {
        self.iter()
    }
}

impl<'a, T> IntoIterator for &'a mut Box<[T]> {
    type Item = &'a mut T;
    type IntoIter = slice::IterMut<'a, T>;

    fn into_iter(self) -> slice::IterMut<'a, T> {
        self.iter_mut()
    }
}

impl<F: Future + Unpin + ?Sized> Future for Box<F> {
    type Output = F::Output;

    fn poll(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<F::Output> {
        F::poll(Pin::new(&mut **self.get_mut()), cx)
    }
}

impl<H: Hasher + ?Sized> Hasher for Box<H> {
    forward_hasher!();
}

impl<E: Error> Error for Box<E> {
    fn source(&self) -> Option<&(dyn Error + 'static)> {
        E::source(&**self)
    }

    fn cause(&self) -> Option<&dyn Error> {
        E::cause(&**self)
    }
}
