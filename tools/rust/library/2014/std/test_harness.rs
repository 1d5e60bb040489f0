//! Runs `#[test]` functions. The compiler writes the `main` that calls it.

use task::TaskBuilder;

pub struct Test { name: &'static str, body: fn(), should_fail: bool, is_ignored: bool }

pub fn test(name: &'static str, body: fn(), should_fail: bool, is_ignored: bool) -> Test {
    Test { name: name, body: body, should_fail: should_fail, is_ignored: is_ignored }
}

fn passes(test: &Test) -> bool {
    let body = test.body;
    TaskBuilder::new().named(test.name).try(proc() body()).is_err() == test.should_fail
}

pub fn run(tests: &[Test]) {
    let mut ordered: Vec<&Test> = tests.iter().collect();
    ordered.sort_by(|left, right| left.name.cmp(&right.name));
    println!("\nrunning {} {}", tests.len(), if tests.len() == 1 { "test" } else { "tests" });
    let mut failures: Vec<&str> = Vec::new();
    for &test in ordered.iter() {
        let verdict = if test.is_ignored { "ignored" } else if passes(test) { "ok" } else { "FAILED" };
        if verdict == "FAILED" { failures.push(test.name); }
        println!("test {} ... {}", test.name, verdict);
    }
    if !failures.is_empty() { println!("\nfailures:\n    {}", failures.connect("\n    ")); }
    let ignored = tests.iter().count(|test| test.is_ignored);
    let passed = tests.len() - ignored - failures.len();
    println!("\ntest result: {}. {} passed; {} failed; {} ignored; 0 measured\n",
             if failures.is_empty() { "ok" } else { "FAILED" }, passed, failures.len(), ignored);
    if !failures.is_empty() { fail!("Some tests failed") }
}
