//// 2021: adapters give the same items from both ends, and count them exactly
fn check<I: DoubleEndedIterator + ExactSizeIterator + Clone>(items: I)
where
    I::Item: PartialEq + std::fmt::Debug,
{
    let forwards: Vec<_> = items.clone().collect();
    let mut backwards: Vec<_> = items.clone().rev().collect();
    backwards.reverse();
    assert_eq!(forwards, backwards);
    for skipped in 0..=forwards.len() {
        let mut rest = items.clone();
        assert_eq!(rest.nth(skipped).as_ref(), forwards.get(skipped));
        assert_eq!(rest.len(), forwards.len().saturating_sub(skipped + 1));
        assert_eq!(rest.next_back().as_ref(), forwards.iter().skip(skipped + 1).last());
    }
}
fn main() {
    let data = [3, 1, 4, 1, 5, 9, 2];
    for n in 1..9 {
        check((0..7).step_by(n));
        check(data.iter().skip(n).enumerate());
        check(data.into_iter().take(n).zip(250..=255u8).peekable());
        check(data.chunks(n));
        check(data.rchunks_exact(n));
        check(data.windows(n));
    }
}

//// 2021: ranges reach the ends of their types
fn main() {
    assert_eq!((i8::MIN..=i8::MAX).step_by(85).collect::<Vec<_>>(), [-128, -43, 42, 127]);
    assert_eq!((0..=u64::MAX).size_hint(), (usize::MAX, None));
    assert_eq!(('\u{d7ff}'..='\u{e000}').count(), 2);
    assert_eq!((0..u128::MAX).nth_back(1), Some(u128::MAX - 2));
}

//// 2021: flattening from both ends meets in the middle
fn main() {
    let mut items = [vec![1, 2], vec![], vec![3, 4, 5]].into_iter().flatten();
    let taken = [items.next_back(), items.next(), items.next(), items.next(), items.next_back(), items.next()];
    assert_eq!(taken, [Some(5), Some(1), Some(2), Some(3), Some(4), None]);
}

//// 2021: collecting stops at the first failure, and ties go to the last maximum and the first minimum
fn main() {
    let mut words = ["1", "x", "3"].into_iter();
    assert!(words.by_ref().map(str::parse::<u8>).collect::<Result<Vec<_>, _>>().is_err());
    assert_eq!(words.next(), Some("3"));
    let names = ["ab", "c", "de", "f"];
    assert_eq!(names.iter().max_by_key(|name| name.len()), Some(&"de"));
    assert_eq!(names.iter().min_by_key(|name| name.len()), Some(&"c"));
    let (lengths, text): (Vec<_>, String) = names.iter().map(|name| (name.len(), *name)).unzip();
    assert_eq!((lengths, &*text), (vec![2, 1, 2, 1], "abcdef"));
}

//// 2021: an array's iterator drops what it did not give out
use std::rc::Rc;
fn main() {
    let shared = Rc::new(());
    let mut handles = std::array::from_fn::<_, 4, _>(|_| shared.clone()).into_iter();
    let kept = handles.next_back();
    drop(handles);
    assert_eq!((kept.is_some(), Rc::strong_count(&shared)), (true, 2));
}
