//// 2011-11: a task gets its data as an argument
use std;
import std::{comm, task};
fn child(&&reply: comm::chan<int>) { comm::send(reply, 7); }
fn main() {
    let answers = comm::port();
    assert task::join(task::spawn_joinable(comm::chan(answers), child)) == task::tr_success;
    assert comm::recv(answers) == 7;
}

//// 2012-01: a connected task answers
fn main() {
    let child = task::spawn_connected(fn~(questions: comm::port<int>, answers: comm::chan<int>) {
        comm::send(answers, comm::recv(questions) + 1);
    });
    comm::send(child.to_child, 1);
    assert comm::recv(child.from_child) == 2;
}

//// 2012-01 2012-07: `try` turns a failure into a value
fn main() {
    assert task::try(fn~() -> int { 3 }) == result::ok(3);
    assert task::try(fn~() -> int { fail "inside" }) == result::err(());
}

//// 2012-01 2012-07: the failure of a child reaches its parent
fn main() {
    let silent = comm::port::<int>();
    task::spawn(fn~() { fail "child gave up"; }); //~ FAILS child gave up
    comm::recv(silent);
}

//// 2012-01 2012-07: waiting for nobody is a deadlock
fn main() {
    comm::recv(comm::port::<int>()); //~ HANGS receive a message
}

//// 2012-07: a builder reports how its task ended
fn main() {
    let plan = task::builder();
    let outcome = task::future_result(plan);
    task::unsupervise(plan);
    do task::run(plan) { fail; }
    assert future::get(outcome) == task::failure;
}

//// 2012-07: listeners, futures, shared data and a choice of ports
fn main() {
    let numbers = comm::port::<int>(), words = comm::port();
    let reply = comm::chan(words);
    let echo = do task::spawn_listener |inbox| { comm::send::<str>(reply, comm::recv(inbox)); };
    comm::send(echo, "ping");
    assert comm::select2(numbers, words) == either::right("ping");
    let shared = arc::arc(~[1, 2]);
    let other = arc::clone(&shared);
    assert future::get(future::spawn(fn~(move other) -> int { (*arc::get(&other))[1] })) == 2;
}

//// 2012-07: tasks share exclusive data, and signal each other
import arc::methods;
import sys::methods;
fn main() {
    let shared = arc::exclusive(~mut 0), theirs = shared.clone();
    do task::spawn |move theirs| {
        unsafe {
            do theirs.with |condition, count| {
                **count += 1;
                condition.signal();
            }
        }
    }
    unsafe {
        do shared.with |condition, count| {
            while **count == 0 { condition.wait(); }
            io::println(int::str(**count)); //> 1
        }
    }
}

//// 2012-07: a timer gives up on a silent port
use std;
import std::{timer, uv};
fn main() {
    let events = uv::global_loop::get(), inbox = comm::port::<int>(), channel = comm::chan(inbox);
    do task::spawn { timer::delayed_send(events, 50u, channel, 7); }
    io::println(#fmt("%?", timer::recv_timeout(events, 10u, inbox))); //> none
    io::println(#fmt("%?", timer::recv_timeout(events, 100u, inbox))); //> some(7)
}
