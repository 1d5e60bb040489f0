import core::ring;

iface t<T> {
    fn size() -> uint;
    fn add_front(value: T);
    fn add_back(value: T);
    fn pop_front() -> T;
    fn pop_back() -> T;
    fn peek_front() -> T;
    fn peek_back() -> T;
    fn get(index: int) -> T;
}

#[private]
impl as_deque<T: copy> of t<T> for ring::ring<T> {
    fn size() -> uint { ring::size(self) }
    fn add_front(value: T) { ring::add_front(self, value); }
    fn add_back(value: T) { ring::add_back(self, value); }
    fn pop_front() -> T { ring::pop_front(self) }
    fn pop_back() -> T { ring::pop_back(self) }
    fn peek_front() -> T { ring::get(self, 0u) }
    fn peek_back() -> T { ring::get(self, ring::size(self) - 1u) }
    fn get(index: int) -> T { ring::get(self, index as uint) }
}

fn create<T: copy>() -> t<T> { ring::create::<T>() as t::<T> }
