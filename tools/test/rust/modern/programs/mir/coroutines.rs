//// 2021: a future keeps its variables across polls, and drops them when it is dropped
use std::{future::Future, pin::{Pin, pin}, task::{Context, Poll, Waker}};
struct D(&'static str);
impl Drop for D {
    fn drop(&mut self) {
        println!("{}", self.0);
    }
}
struct Pause(bool);
impl Future for Pause {
    type Output = usize;
    fn poll(mut self: Pin<&mut Self>, _: &mut Context<'_>) -> Poll<usize> {
        if std::mem::replace(&mut self.0, true) { Poll::Ready(1) } else { Poll::Pending }
    }
}
async fn sum(_: D, grid: [[u8; 2]; 2]) -> u8 {
    let _held = D("held");
    let mut total = 0;
    let target = &mut total;
    for row in 0..2 {
        *target += grid[Pause(false).await][row];
    }
    total
}
fn main() {
    let cx = &mut Context::from_waker(Waker::noop());
    let grid = [[1, 2], [3, 4]];
    let mut finished = pin!(sum(D("finished"), grid));
    assert!(finished.as_mut().poll(cx).is_pending());
    assert!(finished.as_mut().poll(cx).is_pending());
    assert_eq!(finished.as_mut().poll(cx), Poll::Ready(7));
    drop(sum(D("never polled"), grid));
    assert!(pin!(sum(D("suspended"), grid)).poll(cx).is_pending());
    let _ = finished.poll(cx);
}
//~ OUT held
//~ OUT finished
//~ OUT never polled
//~ OUT held
//~ OUT suspended
//~ PANIC resumed after completion

//// 2021: only what is held across an await decides whether a future is Send
fn spawn(_: impl Send) {}
fn main() {
    spawn(async {
        { let _brief = std::rc::Rc::new(1); }
        async {}.await;
    });
    spawn(async { //~ ERROR
        let _held = std::rc::Rc::new(1);
        async {}.await;
    });
}

//// 2021: the future of an async closure borrows from it, unless the call uses the closure up
use std::{future::Future, pin::pin, task::{Context, Poll, Waker}};
fn finish<T>(future: impl Future<Output = T>) -> T {
    let Poll::Ready(value) = pin!(future).poll(&mut Context::from_waker(Waker::noop())) else { panic!() };
    value
}
async fn once(f: impl AsyncFnOnce(u8) -> usize) -> usize { f(1).await }
async fn twice(mut f: impl AsyncFnMut(u8)) { f(1).await; f(2).await }
fn main() {
    let mut seen = Vec::new();
    finish(twice(async |n| seen.push(n)));
    assert_eq!(seen, [1, 2]);
    let mut owned = seen.clone();
    finish(twice(async move |n| { owned.push(n); println!("{owned:?}") }));
    assert_eq!(finish(once(async move |n| seen.len() + n as usize)), 3);
}
//~ OUT [1, 2, 1]
//~ OUT [1, 2, 1, 2]

//// 2021: a future that is dropped needs its borrows only if it holds something to drop
fn main() {
    let (idle, busy) = (String::new(), String::new());
    let _idle = async { idle.len() };
    drop(idle);
    let _busy = async { let _held = busy.clone(); async {}.await };
    drop(busy); //~ ERROR E0505
}
