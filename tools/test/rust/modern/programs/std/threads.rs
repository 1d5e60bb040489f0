//// 2021: workers share a queue behind a lock
use std::sync::{Arc, Mutex, mpsc};
use std::thread;

fn main() {
    let (jobs, queue) = mpsc::sync_channel::<u64>(2);
    let queue = Arc::new(Mutex::new(queue));
    let workers: Vec<_> = (0..3)
        .map(|_| queue.clone())
        .map(|queue| thread::spawn(move || std::iter::from_fn(|| queue.lock().unwrap().recv().ok()).sum::<u64>()))
        .collect();
    (1..=100).for_each(|job| jobs.send(job).unwrap());
    drop(jobs);
    assert_eq!(workers.into_iter().map(|worker| worker.join().unwrap()).sum::<u64>(), 5050);
}

//// 2021: a channel without room hands over, or gives the value back
use std::sync::mpsc::{RecvTimeoutError, SendError, TrySendError, sync_channel};
use std::time::Duration;

fn main() {
    let (sender, receiver) = sync_channel(0);
    assert_eq!(sender.try_send(0), Err(TrySendError::Full(0)));
    assert_eq!(receiver.recv_timeout(Duration::from_millis(1)), Err(RecvTimeoutError::Timeout));
    let thread = std::thread::spawn(move || [sender.send(1), sender.send(2)]);
    assert_eq!(receiver.recv(), Ok(1));
    drop(receiver);
    assert_eq!(thread.join().unwrap(), [Ok(()), Err(SendError(2))]);
}

//// 2021: scoped threads meet at a barrier and a condition
use std::sync::{Barrier, Condvar, Mutex, OnceLock, RwLock};

fn main() {
    let (barrier, changed, turn) = (Barrier::new(3), Condvar::new(), Mutex::new(2));
    let (order, leader) = (RwLock::new(Vec::new()), OnceLock::new());
    std::thread::scope(|scope| {
        for number in 0..3 {
            let (barrier, changed, turn, order, leader) = (&barrier, &changed, &turn, &order, &leader);
            scope.spawn(move || {
                if barrier.wait().is_leader() {
                    leader.set(number).unwrap();
                }
                let mut turn = changed.wait_while(turn.lock().unwrap(), |turn| *turn != number).unwrap();
                order.write().unwrap().push(number);
                *turn -= 1;
                changed.notify_all();
            });
        }
    });
    println!("{order:?}"); //~ OUT RwLock { data: [2, 1, 0], poisoned: false, .. }
    assert!(leader.get().is_some());
}

//// 2021: a panic poisons the lock that its thread holds, and fails its scope
use std::sync::Mutex;

fn main() {
    let lock = Mutex::new(1);
    let holder = || {
        let _guard = lock.lock();
        panic!("held");
    };
    assert!(std::thread::scope(|scope| scope.spawn(holder).join()).is_err());
    println!("{}", lock.lock().unwrap_err().into_inner()); //~ OUT 1
    std::thread::scope(|scope| drop(scope.spawn(holder))); //~ PANIC a scoped thread panicked
}

//// 2021: thread-locals are dropped when their thread ends
use std::thread;

struct Named(String);

impl Drop for Named {
    fn drop(&mut self) {
        println!("{} ends", self.0);
    }
}

thread_local!(static NAME: Named = Named(thread::current().name().unwrap().into()));

fn main() {
    let parked = thread::Builder::new().name("other".into()).spawn(|| NAME.with(|_| thread::park())).unwrap();
    parked.thread().unpark();
    parked.join().unwrap(); //~ OUT other ends
    NAME.with(|_| ()); //~ OUT main ends
}

//// 2021: a thread may spin on an atomic
use std::sync::atomic::{AtomicBool, Ordering};

static IS_READY: AtomicBool = AtomicBool::new(false);

fn main() {
    let thread = std::thread::spawn(|| IS_READY.swap(true, Ordering::Release));
    while !IS_READY.load(Ordering::Acquire) {}
    assert!(!thread.join().unwrap());
}

//// 2021: durations round and print, and sleeping passes time
use std::time::{Duration, Instant};

fn main() {
    let (short, long) = (Duration::from_micros(1550), Duration::new(1, 999_999_999));
    println!("{short:?} {short:>7.1?} {long:.3?} {:?}", Duration::from_secs_f32(0.1));
    //~ OUT 1.55ms   1.6ms 2.000s 100.000001ms
    let start = Instant::now();
    std::thread::sleep(short);
    assert!(start.elapsed() >= short && start - long < start);
}
