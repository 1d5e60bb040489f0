type t<T> = obj {
    fn size() -> uint;
    fn add_front(T);
    fn add_back(T);
    fn pop_front() -> T;
    fn pop_back() -> T;
    fn peek_front() -> T;
    fn peek_back() -> T;
    fn get(int) -> T;
};

#[private]
obj over_ring<copy T>(queue: ring::ring<T>) {
    fn size() -> uint { ring::size(queue) }
    fn add_front(value: T) { ring::add_front(queue, value); }
    fn add_back(value: T) { ring::add_back(queue, value); }
    fn pop_front() -> T { ring::pop_front(queue) }
    fn pop_back() -> T { ring::pop_back(queue) }
    fn peek_front() -> T { ring::get(queue, 0u) }
    fn peek_back() -> T { ring::get(queue, ring::size(queue) - 1u) }
    fn get(index: int) -> T { ring::get(queue, index as uint) }
}

fn create<copy T>() -> t<T> { over_ring::<T>(ring::create()) }
