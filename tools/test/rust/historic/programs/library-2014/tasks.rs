//// 2014-05: a channel keeps its order, and closes with its last sender
fn main() {
    let (sender, receiver) = channel();
    println!("{}", receiver.try_recv()); //> Err(Empty)
    for n in range(0, 2) {
        let sender = sender.clone();
        spawn(proc() { sender.send(n); sender.send(n + 10); });
    }
    drop(sender);
    println!("{} {}", receiver.iter().collect::<Vec<int>>(), receiver.try_recv()); //> [0, 10, 1, 11] Err(Disconnected)
    receiver.recv(); //~ FAILS receiving on a closed channel
}

//// 2014-05: a bounded channel makes its sender wait
fn main() {
    let (sender, receiver) = sync_channel(1);
    println!("{} {}", sender.try_send(1), sender.try_send(2)); //> Ok(()) Err(Full(2))
    drop(receiver);
    println!("{}", sender.send_opt(3)); //> Err(3)
    let (sender, receiver) = sync_channel(0);
    spawn(proc() { println!("before"); receiver.recv(); });
    sender.send(1); //> before
    println!("{}", sender.send_opt(2)); //> Err(2)
}

//// 2014-05: `select!` takes the channel that is ready first
use std::io::Timer;
fn main() {
    let (mut slow_timer, mut quick_timer) = (Timer::new().unwrap(), Timer::new().unwrap());
    let (slow, quick) = (slow_timer.oneshot(50), quick_timer.periodic(20));
    for _ in range(0, 3) {
        select!(() = slow.recv() => println!("slow"), () = quick.recv() => println!("quick"))
    }
    //> quick
    //> quick
    //> slow
}

//// 2014-05: `try` gives a task's value, or what it failed with
use std::any::AnyRefExt;
use std::task;
use std::unstable::finally::Finally;
fn main() {
    println!("{}", task::try(proc() 1).ok()); //> Some(1)
    let literal = task::try::<()>(proc() fail!("plain")).unwrap_err();
    let formatted = task::try::<()>(proc() fail!("{}", 2)).unwrap_err();
    let number = task::try::<()>(proc() fail!(3u8)).unwrap_err();
    println!("{} {} {}", literal.as_ref::<&'static str>(), formatted.as_ref::<~str>(), number.as_ref::<u8>()); //> Some(plain) Some(2) Some(3)
    let outcome = task::TaskBuilder::new().named("worker").try::<()>(proc() {
        (|| fail!()).finally(|| task::with_task_name(|name| println!("{} {}", name, task::failing()))) //> Some(worker) true
    });
    assert!(outcome.is_err());
}

//// 2014-05: task-local values are apart by key and by task
use std::local_data;
local_data_key!(FIRST: int)
local_data_key!(SECOND: int)
fn main() {
    local_data::set(FIRST, 1);
    local_data::set(SECOND, 2);
    local_data::get_mut(FIRST, |value| *value.unwrap() += 10);
    println!("{}", std::task::try(proc() local_data::pop(FIRST)).ok()); //> Some(None)
    local_data::get(FIRST, |first| println!("{} {}", first, local_data::pop(SECOND))); //> Some(11) Some(2)
    local_data::get(FIRST, |_| local_data::pop(FIRST)); //~ FAILS currently borrowed as immutable
}

//// 2014-05: spinning on an atomic lets other tasks run
use std::sync::atomics::{AtomicUint, INIT_ATOMIC_UINT, SeqCst};
static mut COUNT: AtomicUint = INIT_ATOMIC_UINT;
fn main() {
    for _ in range(0, 3) { spawn(proc() unsafe { COUNT.fetch_add(2, SeqCst); }); }
    unsafe {
        while COUNT.compare_and_swap(6, 1, SeqCst) != 6 {}
        println!("{}", COUNT.load(SeqCst)); //> 1
    }
}

//// 2014-05: a mutex excludes, signals and is poisoned
extern crate sync;
use std::task;
use sync::{Arc, Mutex};
fn main() {
    let shared = Arc::new(Mutex::new(0));
    for _ in range(0, 3) {
        let shared = shared.clone();
        spawn(proc() {
            let mut count = shared.lock();
            let seen = *count;
            task::deschedule();
            *count = seen + 1;
            count.cond.signal();
        });
    }
    {
        let count = shared.lock();
        while *count < 3 { count.cond.wait(); }
        println!("{}", *count); //> 3
    }
    let doomed = shared.clone();
    assert!(task::try::<()>(proc() { let _held = doomed.lock(); fail!() }).is_err());
    shared.lock(); //~ FAILS Poisoned Mutex
}

//// 2014-05: futures, pools, barriers and read locks work together
extern crate sync;
use sync::{Arc, Barrier, Future, RWLock, Semaphore, TaskPool};
fn main() {
    let shared = Arc::new((RWLock::new(1), Barrier::new(2), Semaphore::new(1)));
    let other = shared.clone();
    let mut future = Future::spawn(proc() {
        let (ref lock, ref barrier, ref semaphore) = *other;
        let _permit = semaphore.access();
        let value = lock.read();
        barrier.wait();
        *value
    });
    let (ref lock, ref barrier, _) = *shared;
    barrier.wait();
    let mut writer = lock.write();
    *writer += 1;
    println!("{} {}", *writer.downgrade(), future.get()); //> 2 1
    let (near, far) = sync::duplex::<int, uint>();
    TaskPool::new(2, || proc(index) index + 5).execute(proc(data) far.send(*data + far.recv() as uint));
    near.send(1);
    println!("{}", near.recv()); //> 6
}

//// 2014-05: sleeping moves the clock without waiting
extern crate time;
fn main() {
    let start = time::precise_time_s();
    std::io::timer::sleep(3_600_000);
    println!("{}", time::precise_time_s() - start >= 3599.0); //> true
}

//// 2014-05: a task that sends without end does not starve its receiver
fn main() {
    let (sender, receiver) = channel();
    spawn(proc() { std::iter::count(0, 1).all(|n| sender.send_opt(n).is_ok()); });
    println!("{}", receiver.iter().nth(1000)); //> Some(1000)
}

//// 2014-05: a thread gives its result, and is waited for when it is dropped
use std::rt::thread::Thread;
fn main() {
    println!("{}", Thread::start(proc() 6 * 7).join()); //> 42
    drop(Thread::start(proc() println!("first"))); //> first
    println!("second"); //> second
}
