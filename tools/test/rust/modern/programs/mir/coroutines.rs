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
