//// 2014-05: tasks can block inside closures, objects and destructors
struct Waiter { from: Receiver<int> }
impl Drop for Waiter { fn drop(&mut self) { println!("last {}", self.from.recv()); } }
trait Source { fn next(&self) -> int; }
impl Source for Waiter { fn next(&self) -> int { self.from.recv() } }
fn main() {
    let (sender, receiver) = channel();
    spawn(proc() { for n in range(1, 5) { sender.send(n); std::task::deschedule(); } });
    let source = ~Waiter { from: receiver } as ~Source;
    println!("{}", range(0, 3).map(|_| source.next()).fold(0, |sum, n| sum + n));
}
//> 6
//> last 4

//// 2014-05: a task fails alone
fn main() {
    let result: Result<(), ~std::any::Any:Send> = std::task::try(proc() { fail!("inner") });
    println!("{}", result.is_err());
}
//> true

//// 2014-05: sleeping takes no real time, and wakes tasks in order
use std::io::timer::sleep;
fn main() {
    for &hours in [3u64, 1, 2].iter() { spawn(proc() { sleep(hours * 3_600_000); println!("{}", hours); }); }
}
//> 1
//> 2
//> 3

//// 2014-05: a deadlock is found at once
fn main() { let (_sender, receiver) = channel::<int>(); receiver.recv(); } //~ HANGS deadlock

//// 2012-07: a failure kills the parent, and points at its origin
class noisy { let id: int; new() { self.id = 0; } drop { io::println("unwound"); } }
fn main() {
    let _guard = noisy();
    let port = comm::port::<int>();
    do task::spawn { fail "child"; } //~ FAILS child
    comm::recv(port);
}
//> unwound

//// 2012-07: it counts even if the parent has finished
fn main() { do task::spawn { assert false; } } //~ FAILS Assertion

//// 2012-07: the main task's failure ends those that wait
fn main() {
    do task::spawn { comm::recv(comm::port::<int>()); }
    task::yield();
    fail "parent"; //~ FAILS parent
}
