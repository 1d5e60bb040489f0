// The double-ended queue behind `std::deque`: two stacks, back to back.

type ring<T> = @{mut front: ~[T], mut back: ~[T]};

fn create<T>() -> ring<T> { @{mut front: ~[], mut back: ~[]} }
fn size<T>(queue: ring<T>) -> uint { length_of(&queue.front) + length_of(&queue.back) }
fn add_front<T: copy>(queue: ring<T>, value: T) { vec_push(&mut queue.front, value); }
fn add_back<T: copy>(queue: ring<T>, value: T) { vec_push(&mut queue.back, value); }

fn pop_front<T>(queue: ring<T>) -> T {
    if vec::is_empty(queue.front) { vec::take_first(queue.back) } else { vec::take_last(queue.front) }
}

fn pop_back<T>(queue: ring<T>) -> T {
    if vec::is_empty(queue.back) { vec::take_first(queue.front) } else { vec::take_last(queue.back) }
}

fn get<T: copy>(queue: ring<T>, index: uint) -> T {
    let in_front = length_of(&queue.front);
    if index < in_front { queue.front[in_front - 1u - index] } else { queue.back[index - in_front] }
}
