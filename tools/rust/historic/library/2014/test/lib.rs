//! What a benchmark names. Benchmarks can be checked, and `iter` runs its closure once, but nothing is timed.

#![lacks(BenchSamples, DynBenchFn, DynMetricFn, DynTestFn, DynTestName, Metric, MetricChange, MetricDiff, MetricMap)]
#![lacks(StaticBenchFn, StaticMetricFn, StaticTestFn, StaticTestName, TDynBenchFn, TestDesc, TestDescAndFn, TestFn)]
#![lacks(TestName, TestOpts, TestResult, bench, filter_tests, parse_opts, run_test, run_tests_console, test)]
#![lacks(test_main, test_main_static, LikelyNoise, MetricAdded, MetricRemoved, Improvement, Regression, OptRes)]
#![lacks(opt_shard, TrOk, TrFailed, TrIgnored, TrMetrics, TrBench, fmt_metrics, fmt_bench_samples, MonitorMsg)]

pub mod stats;

pub struct Bencher { pub bytes: u64, private: () }

#[lacks(auto_bench, bench_n, ns_elapsed, ns_per_iter)]
impl Bencher {
    pub fn iter<T>(&mut self, step: || -> T) { black_box(step()) }
}

pub fn black_box<T>(_value: T) {}
