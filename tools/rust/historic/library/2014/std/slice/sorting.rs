//! A stable sort. It orders positions and only then moves elements, so a comparison that fails loses none.

use base::intrinsics::{slice_len, slice_swap};
use cmp::min;
use mem::swap;

pub fn sort<T>(items: &mut [T], compare: |&T, &T| -> Ordering) {
    let mut sources = sorted_positions(slice_len(items), |left, right| compare(&items[left], &items[right]) == Greater);
    for start in range(0, slice_len(items)) {
        // Follows one cycle of the permutation. A position that is its own source is done.
        let mut target = start;
        while sources[target] != start {
            let source = sources[target];
            slice_swap(items, target, source);
            sources[target] = target;
            target = source;
        }
        sources[target] = target;
    }
}

/// Merges runs of doubling width.
fn sorted_positions(length: uint, comes_after: |uint, uint| -> bool) -> ~[uint] {
    let mut runs: ~[uint] = range(0, length).collect();
    let mut merged = runs.clone();
    let mut width = 1u;
    while width < length {
        for start in ::iter::range_step(0, length, 2 * width) {
            let (middle, end) = (min(start + width, length), min(start + 2 * width, length));
            let (mut left, mut right) = (start, middle);
            for target in range(start, end) {
                let takes_right = left == middle || (right < end && comes_after(runs[left], runs[right]));
                merged[target] = runs[if takes_right { right } else { left }];
                if takes_right { right += 1 } else { left += 1 }
            }
        }
        swap(&mut runs, &mut merged);
        width *= 2;
    }
    runs
}
