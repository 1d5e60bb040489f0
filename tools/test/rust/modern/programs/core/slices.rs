//// 2021: sorting, selecting and searching agree with each other
fn main() {
    let mut seed = 1u32;
    for (len, spread) in [(0, 1), (19, 5), (21, 100), (300, 2), (300, 1000), (1000, 40)] {
        let mut next = || {
            seed = seed.wrapping_mul(1664525).wrapping_add(1013904223);
            (seed >> 16) % spread
        };
        let values: Vec<u32> = (0..len).map(|_| next()).collect();
        let mut sorted = values.clone();
        sorted.sort_unstable();
        assert!(sorted.is_sorted() && sorted.iter().sum::<u32>() == values.iter().sum());
        for index in (0..len).step_by(37) {
            let wanted = sorted[index];
            assert_eq!(*values.clone().select_nth_unstable(index).1, wanted);
            assert_eq!(sorted[sorted.binary_search(&wanted).unwrap()], wanted);
            assert_eq!(sorted.partition_point(|&value| value < wanted), values.iter().filter(|&&v| v < wanted).count());
        }
    }
}

//// 2021: parts of a slice by a predicate
fn main() {
    let data = [0, 1, 2, 0, 0, 3];
    let is_zero = |value: &i32| *value == 0;
    println!("{:?}", data.split(is_zero).collect::<Vec<_>>()); //~ OUT [[], [1, 2], [], [3]]
    println!("{:?}", data.rsplitn(2, is_zero).collect::<Vec<_>>()); //~ OUT [[3], [0, 1, 2, 0]]
    println!("{:?}", data.split_inclusive(is_zero).rev().collect::<Vec<_>>()); //~ OUT [[3], [0], [1, 2, 0], [0]]
    println!("{:?}", data.chunk_by(|a, b| a < b).collect::<Vec<_>>()); //~ OUT [[0, 1, 2], [0], [0, 3]]
}

//// 2021: moving elements in place
fn main() {
    let mut letters = *b"abcdefg";
    letters.rotate_left(2);
    letters.copy_within(..3, 1);
    let [first, last] = letters.get_disjoint_mut([0..2, 5..7]).unwrap();
    first.swap_with_slice(last);
    assert_eq!(&letters, b"abdegcc");
    assert!(letters.get_disjoint_mut([0..2, 1..3]).is_err());
}

//// 2021: a range beyond the end
fn main() {
    let _ = &[1, 2][..std::hint::black_box(3)]; //~ PANIC range end index 3 out of range for slice of length 2
}
