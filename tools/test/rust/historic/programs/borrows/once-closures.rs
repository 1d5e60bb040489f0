//// 2014-05: a `once` closure moves out of what it captures, but only if it runs
#![feature(once_fns)]
struct Noisy(&'static str);
impl Drop for Noisy {
    fn drop(&mut self) {
        let Noisy(name) = *self;
        println!("dropping {}", name);
    }
}
fn perhaps(runs: bool, action: once ||) {
    if runs { action() }
}
fn main() {
    let taken = Noisy("taken");
    let kept = Noisy("kept");
    perhaps(true, || drop(taken)); //> dropping taken
    perhaps(false, || drop(kept));
    println!("end"); //> end
} //> dropping kept

//// 2014-05: a `once` closure moves a variable only once
#![feature(once_fns)]
fn run(action: once ||) { action() }
fn main() {
    let parcel = ~1;
    run(|| {
        drop(parcel);
        drop(parcel); //~ ERROR move: moved value `parcel`
    });
}

//// 2014-05: a `once` closure cannot change what it captures
#![feature(once_fns)]
fn run(action: once ||) { action() }
fn main() {
    let mut count = 0;
    run(|| count = 1); //~ ERROR mutability: `count`
}
