// The event loop, as far as timers need it. Time is kept by the scheduler, so a handle to the loop holds nothing.

#[lacks(ll)];

mod iotask {
    #[lacks(exit, interact, iotask_, spawn_iotask)];

    enum iotask { #[private] scheduler }
}

mod global_loop {
    fn get() -> iotask::iotask { iotask::scheduler }
}
