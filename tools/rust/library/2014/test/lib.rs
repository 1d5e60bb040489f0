//! What a benchmark names. Benchmarks can be checked, and `iter` runs its closure once, but nothing is timed.

pub struct Bencher { pub bytes: u64, private: () }

#[lacks(auto_bench, bench_n, ns_elapsed, ns_per_iter)]
impl Bencher {
    pub fn iter<T>(&mut self, step: || -> T) { black_box(step()) }
}

pub fn black_box<T>(_value: T) {}
