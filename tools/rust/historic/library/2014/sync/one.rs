//! Doing something once, however many tasks ask.

use std::kinds::marker::{InvariantType, NoCopy};
use std::rt::writable;
use std::task::deschedule;
use std::ty::Unsafe;

#[deriving(Eq)]
enum Progress { Waiting, Running, Done }

pub struct Once { progress: Unsafe<Progress>, no_copy: NoCopy }

pub static ONCE_INIT: Once = Once { progress: Unsafe { value: Waiting, marker1: InvariantType }, no_copy: NoCopy };

impl Once {
    pub fn doit(&self, action: ||) {
        let progress = &mut writable(self).progress;
        while progress.value == Running { deschedule(); }
        if progress.value == Done { return; }
        progress.value = Running;
        action();
        progress.value = Done;
    }
}
