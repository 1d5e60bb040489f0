//// 2021: a counted value is dropped with its last strong pointer
use std::fmt::Debug;
use std::rc::{Rc, Weak};

#[derive(Debug)]
#[repr(align(64))]
struct Loud(u8);

impl Drop for Loud {
    fn drop(&mut self) {
        println!("drop {}", self.0);
    }
}

fn main() {
    let shared: Rc<dyn Debug> = Rc::from(Box::new(Loud(1)) as Box<dyn Debug>);
    let weak = Rc::downgrade(&shared);
    let again = unsafe { Rc::from_raw(Rc::into_raw(shared.clone())) };
    assert_eq!(Rc::as_ptr(&again) as *const () as usize % 64, 0);
    drop(shared);
    println!("{:?} {}", weak.upgrade(), weak.strong_count()); //~ OUT Some(Loud(1)) 2
    drop(again); //~ OUT drop 1
    assert!(weak.upgrade().is_none() && Weak::<u8>::new().upgrade().is_none());
}

//// 2021: writing through a shared pointer copies, or leaves weak pointers behind
use std::sync::Arc;

fn main() {
    let mut first: Arc<[i32]> = Arc::from(vec![1, 2]);
    let second = first.clone();
    Arc::make_mut(&mut first)[0] = 5;
    let weak = Arc::downgrade(&first);
    Arc::make_mut(&mut first)[1] = 6;
    println!("{first:?} {second:?} {:?}", weak.upgrade()); //~ OUT [5, 6] [1, 2] None
}

//// 2021: boxes hold closures, errors and any value
use std::any::Any;
use std::error::Error;
use std::num::ParseIntError;

fn main() {
    let name = String::from("moved");
    let once: Box<dyn FnOnce(usize) -> String> = Box::new(move |count| name.repeat(count));
    assert_eq!(once(2), "movedmoved");
    let error: Box<dyn Error> = "x".parse::<u8>().unwrap_err().into();
    assert!(error.downcast::<ParseIntError>().is_ok());
    println!("{:?}", Box::<dyn Error + Send + Sync>::from("text")); //~ OUT "text"
    let value: Box<dyn Any> = Box::new(3u8);
    assert_eq!(value.downcast::<i8>().unwrap_err().downcast_ref(), Some(&3u8));
}

//// 2021: sizes that programs print
use std::borrow::Cow;

fn main() {
    assert_eq!([size_of::<Option<Option<String>>>(), size_of::<Cow<str>>(), size_of::<Vec<()>>()], [24; 3]);
    assert_eq!([size_of::<Option<std::rc::Rc<u8>>>(), size_of::<std::io::Result<()>>()], [8; 2]);
}

//// 2021: a second mutable borrow of a cell panics
use std::cell::{Ref, RefCell};

fn main() {
    let cell = RefCell::new((1, 2));
    let part = Ref::map(cell.borrow(), |pair| &pair.1);
    println!("{part} {cell:?}"); //~ OUT 2 RefCell { value: (1, 2) }
    cell.borrow_mut(); //~ PANIC RefCell already borrowed
}

//// 2021: a counted pointer stays on its thread
fn main() {
    let shared = std::rc::Rc::new(1);
    std::thread::spawn(move || drop(shared)); //~ ERROR E0277
}

//// 2024: a waker counts its wakes
use std::sync::Arc;
use std::sync::atomic::{AtomicU8, Ordering};
use std::task::{Context, Poll, Wake, Waker};

struct Counter(AtomicU8);

impl Wake for Counter {
    fn wake(self: Arc<Self>) {
        self.0.fetch_add(1, Ordering::Relaxed);
    }
}

fn main() {
    let counter = Arc::new(Counter(AtomicU8::new(0)));
    let waker = Waker::from(counter.clone());
    let future = std::pin::pin!(std::future::poll_fn(|cx| Poll::Ready(cx.waker().wake_by_ref())));
    assert!(future.poll(&mut Context::from_waker(&waker)).is_ready());
    waker.wake();
    assert_eq!((counter.0.load(Ordering::Relaxed), Arc::strong_count(&counter)), (2, 1));
}
