//! What had not settled.

#![lacks(dynamic_lib, mutex, simd, sync)]

pub fn run_in_bare_thread(body: proc():Send) { ::rt::thread::Thread::start(body).join() }

pub fn running_on_valgrind() -> bool { false }

pub mod finally {
    pub trait Finally<T> {
        fn finally(&mut self, afterwards: ||) -> T;
    }

    impl<'a, T> Finally<T> for ||: 'a -> T {
        fn finally(&mut self, afterwards: ||) -> T { try_finally(&mut (), (), |_, _| (*self)(), |_| afterwards()) }
    }

    impl<T> Finally<T> for fn() -> T {
        fn finally(&mut self, afterwards: ||) -> T { try_finally(&mut (), (), |_, _| (*self)(), |_| afterwards()) }
    }

    pub fn try_finally<S, A, R>(state: &mut S, argument: A, body: |&mut S, A| -> R, afterwards: |&mut S|) -> R {
        let guard = Guard { state: state, afterwards: afterwards };
        body(guard.state, argument)
    }

    struct Guard<'a, S> { state: &'a mut S, afterwards: |&mut S|: 'a }

    impl<'a, S> Drop for Guard<'a, S> {
        fn drop(&mut self) { (self.afterwards)(self.state) }
    }
}
