//! Runs `#[test]` functions. The compiler writes the `main` that calls it.

use io::{ChanReader, ChanWriter};
use task::TaskBuilder;

/// A benchmark has no body here: it is listed, and ignored.
pub struct Test { name: &'static str, body: Option<fn()>, should_fail: bool, is_ignored: bool }

pub fn test(name: &'static str, body: fn(), should_fail: bool, is_ignored: bool) -> Test {
    Test { name: name, body: Some(body), should_fail: should_fail, is_ignored: is_ignored }
}

pub fn benchmark(name: &'static str) -> Test { Test { name: name, body: None, should_fail: false, is_ignored: true } }

/// What a test prints is held back, and only shown if it does not pass.
fn attempt(test: &Test) -> Result<(), ~str> {
    let (sender, printed) = channel::<~[u8]>();
    let mut builder = TaskBuilder::new().named(test.name);
    builder.opts.stdout = Some(box ChanWriter::new(sender) as ~Writer:Send);
    let body = test.body.unwrap();
    if builder.try(proc() body()).is_err() == test.should_fail { return Ok(()); }
    Err(::str::from_utf8_lossy(ChanReader::new(printed).read_to_end().unwrap().as_slice()).into_owned())
}

fn report_failures(failures: &[(&str, ~str)]) {
    println!("\nfailures:");
    for &(name, ref output) in failures.iter().filter(|failure| !failure.ref1().is_empty()) {
        println!("\n---- {} stdout ----\n\t{}", name, output.replace("\n", "\n\t"));
    }
    println!("\nfailures:");
    for &(name, _) in failures.iter() { println!("    {}", name); }
}

pub fn run(tests: &[Test]) {
    let mut ordered: Vec<&Test> = tests.iter().collect();
    ordered.sort_by(|left, right| (left.body.is_none(), left.name).cmp(&(right.body.is_none(), right.name)));
    // Only the names of benchmarks were lined up.
    let widest = tests.iter().filter(|test| test.body.is_none()).map(|test| test.name.len()).max().unwrap_or(0);
    println!("\nrunning {} {}", tests.len(), if tests.len() == 1 { "test" } else { "tests" });
    let mut failures: Vec<(&str, ~str)> = Vec::new();
    for &test in ordered.iter() {
        let outcome = if test.is_ignored { Ok(()) } else { attempt(test) };
        let verdict = if test.is_ignored { "ignored" } else if outcome.is_ok() { "ok" } else { "FAILED" };
        let padding = " ".repeat(if test.body.is_none() { widest - test.name.len() } else { 0 });
        println!("test {}{} ... {}", test.name, padding, verdict);
        for output in outcome.err().move_iter() { failures.push((test.name, output)); }
    }
    if !failures.is_empty() { report_failures(failures.as_slice()); }
    let ignored = tests.iter().count(|test| test.is_ignored);
    let passed = tests.len() - ignored - failures.len();
    println!("\ntest result: {}. {} passed; {} failed; {} ignored; 0 measured\n",
             if failures.is_empty() { "ok" } else { "FAILED" }, passed, failures.len(), ignored);
    if !failures.is_empty() { fail!("Some tests failed") }
}
