//// 2021: a thread is resumed deep inside calls, loops and trait objects
use std::sync::mpsc;
fn descend(depth: u32, wait: &dyn Fn() -> u64) -> u64 {
    let local = [depth as u64; 20];
    if depth == 0 { (0..3).map(|_| wait()).sum() } else { descend(depth - 1, wait) + local[depth as usize] }
}
fn main() {
    let (sender, receiver) = mpsc::sync_channel(0);
    let worker = std::thread::spawn(move || descend(10, &|| receiver.recv().unwrap()));
    for value in [100, 200, 300] { sender.send(value).unwrap(); }
    assert_eq!(worker.join().unwrap(), 655);
}
//// 2021: a spinning thread lets a sleeping one wake
use std::sync::atomic::{AtomicBool, Ordering::SeqCst};
use std::time::{Duration, Instant};
fn main() {
    let (done, start) = (AtomicBool::new(false), Instant::now());
    std::thread::scope(|scope| {
        scope.spawn(|| { std::thread::sleep(Duration::from_millis(20)); done.store(true, SeqCst) });
        while !done.load(SeqCst) {}
    });
    assert!(start.elapsed() >= Duration::from_millis(20));
}
//// 2021: a thread may wait while it unwinds
struct Waits;
impl Drop for Waits {
    fn drop(&mut self) { std::thread::sleep(std::time::Duration::from_millis(1)); println!("{}", std::thread::panicking()) }
}
fn main() {
    let worker = std::thread::spawn(|| { let _waits = Waits; panic!("stop") });
    println!("{}", worker.join().is_err());
    //~ OUT true
    //~ OUT true
}
