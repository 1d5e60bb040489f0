// A stable sort. Elements are compared only while the slice holds each of them once, so a comparison may panic.

use crate::vec::Vec;
use core::intrinsics::{copy, offset_mut, read, write};

const LONGEST_INSERTION_SORT: isize = 12;

pub(super) fn merge_sort<T, F: FnMut(&T, &T) -> bool>(items: &mut [T], is_less: &mut F) {
    let len = items.len() as isize;
    if size_of::<T>() != 0 {
        let scratch = Vec::<T>::with_capacity(if len > LONGEST_INSERTION_SORT { len as usize } else { 0 });
        unsafe { sort_run(items as *mut [T] as *mut T, len, scratch.slot(0), is_less) };
    }
}

unsafe fn insertion_sort<T, F: FnMut(&T, &T) -> bool>(start: *mut T, len: isize, is_less: &mut F) {
    let mut sorted = 1;
    while sorted < len {
        let next = offset_mut(start, sorted);
        let mut place = sorted;
        unsafe {
            while place > 0 && (*is_less)(&*next, &*offset_mut(start, place - 1)) {
                place -= 1;
            }
            let item = read(next);
            copy(offset_mut(start, place), offset_mut(start, place + 1), (sorted - place) as usize);
            write(offset_mut(start, place), item);
        }
        sorted += 1;
    }
}

unsafe fn sort_run<T, F: FnMut(&T, &T) -> bool>(start: *mut T, len: isize, scratch: *mut T, is_less: &mut F) {
    unsafe {
        if len <= LONGEST_INSERTION_SORT {
            return insertion_sort(start, len, is_less);
        }
        let (middle, end) = (offset_mut(start, len >> 1), offset_mut(start, len));
        sort_run(start, len >> 1, scratch, is_less);
        sort_run(middle, len - (len >> 1), scratch, is_less);
        if !(*is_less)(&*middle, &*offset_mut(middle, -1)) {
            return;
        }
        // What is left of the right half when the left one runs out is in place already.
        let (mut left, mut right, mut merged) = (start, middle, 0);
        while left != middle {
            let source = if right != end && (*is_less)(&*right, &*left) {
                right = offset_mut(right, 1);
                offset_mut(right, -1)
            } else {
                left = offset_mut(left, 1);
                offset_mut(left, -1)
            };
            write(offset_mut(scratch, merged), read(source));
            merged += 1;
        }
        copy(scratch, start, merged as usize);
    }
}
