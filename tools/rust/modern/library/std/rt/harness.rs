// Runs `#[test]` functions and prints what rustc's harness prints. Tests run in turn on the main thread, each with
// fresh thread-locals, so that a program with tests does not pay for threads.

use crate::process::Termination;
use crate::sys::state::ThreadState;
use crate::sys::unwind::{self, Panic};
use crate::sys::{output, state};
use core::intrinsics::{clock_nanos, exit, transmute};

pub struct TestCase {
    name: &'static str,
    function: *const (),
    // Calls `function`, whose type it knows, and tells whether its result means success.
    run: fn(*const ()) -> bool,
    ignore_reason: Option<&'static str>,
    expected_panic: Option<&'static str>,
}

fn run_function<T: Termination>(function: *const ()) -> bool {
    T::report(unsafe { transmute::<*const (), fn() -> T>(function) }()).0.0 == 0
}

#[lang = "test_case"]
pub fn test_case<T: Termination>(
    name: &'static str,
    function: fn() -> T,
    ignore: bool,
    ignore_reason: &'static str,
    should_panic: bool,
    expected: &'static str,
) -> TestCase {
    TestCase {
        name,
        function: function as *const (),
        run: run_function::<T>,
        ignore_reason: if ignore { Some(ignore_reason) } else { None },
        expected_panic: if should_panic { Some(expected) } else { None },
    }
}

static mut CAPTURED: String = String::new();

fn captured() -> &'static mut String {
    unsafe { &mut *&raw mut CAPTURED }
}

fn capture(text: &str) {
    captured().push_str(text);
}

// Tells whether the test passed, and adds the reason to its output if that is not plain from it.
fn judge(expected_panic: Option<&str>, outcome: &Result<bool, Panic>) -> bool {
    match (outcome, expected_panic) {
        (Ok(succeeded), None) => *succeeded,
        (Err(_), None) => false,
        (Ok(_), Some(_)) => {
            capture("note: test did not panic as expected");
            false
        }
        (Err(panic), Some(expected)) => {
            let message = panic.payload.text();
            let matches = expected.is_empty() || message.is_some_and(|message| message.contains(expected));
            if !matches {
                capture("note: panic did not contain expected string\n      panic message: \"");
                capture(message.unwrap_or("Box<dyn Any>"));
                capture("\"\n expected substring: \"");
                capture(expected);
                capture("\"");
            }
            matches
        }
    }
}

fn run_captured(test: &TestCase) -> Result<bool, Panic> {
    captured().clear();
    output::redirect(Some(capture));
    *state::current() = ThreadState::new(Some(test.name));
    let outcome = unwind::catch(|| (test.run)(test.function));
    state::drop_locals();
    output::redirect(None);
    outcome
}

fn next_by_name<'a>(tests: &'a [TestCase], after: &str) -> Option<&'a TestCase> {
    let mut next: Option<&TestCase> = None;
    for test in tests {
        if *test.name > *after && next.is_none_or(|next| *test.name < *next.name) {
            next = Some(test);
        }
    }
    next
}

#[lang = "run_tests"]
pub fn run_tests(tests: &[TestCase]) {
    let started = clock_nanos();
    let (mut passed, mut failed, mut ignored) = (0usize, 0usize, 0usize);
    let (mut outputs, mut names) = (String::new(), String::new());
    let mut first_panic = None;
    println!("\nrunning {} test{}", tests.len(), if tests.len() == 1 { "" } else { "s" });
    let mut name = "";
    while let Some(test) = next_by_name(tests, name) {
        name = test.name;
        if let Some(reason) = test.ignore_reason {
            ignored += 1;
            println!("test {name} ... ignored{}{reason}", if reason.is_empty() { "" } else { ", " });
            continue;
        }
        let outcome = run_captured(test);
        let has_passed = judge(test.expected_panic, &outcome);
        let mode = if test.expected_panic.is_some() { " - should panic" } else { "" };
        println!("test {name}{mode} ... {}", if has_passed { "ok" } else { "FAILED" });
        if has_passed {
            passed += 1;
            continue;
        }
        failed += 1;
        names.push_str(&format!("    {name}\n"));
        if !captured().is_empty() {
            outputs.push_str(&format!("---- {name} stdout ----\n{}\n", captured().as_str()));
        }
        if let (None, Err(panic)) = (&first_panic, outcome) {
            first_panic = Some(panic);
        }
    }
    if failed > 0 {
        print!("\nfailures:\n\n{}\nfailures:\n{}", outputs.as_str(), names.as_str());
    }
    let hundredths = ((clock_nanos() - started) / 10_000_000) as usize;
    println!(
        "\ntest result: {}. {passed} passed; {failed} failed; {ignored} ignored; 0 measured; \
         0 filtered out; finished in {}.{:02}s\n",
        if failed > 0 { "FAILED" } else { "ok" },
        hundredths / 100,
        hundredths % 100
    );
    // The host blames the last panic that was reported, which may have been an expected one.
    if let Some(panic) = first_panic {
        panic.report();
    }
    if failed > 0 {
        exit(101);
    }
}
