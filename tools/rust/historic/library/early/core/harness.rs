// Runs the `#[test]` functions of a program, each in a task of its own.

type test = {name: str, body: fn~(), should_fail: bool, is_ignored: bool};

fn test(name: str, +body: fn~(), should_fail: bool, is_ignored: bool) -> test {
    {name: name, body: body, should_fail: should_fail, is_ignored: is_ignored}
}

fn run(tests: ~[test]) {
    let mut passed = 0u, ignored = 0u, failures = ~[];
    streams::println("\nrunning " + uint::str(vec::len(tests)) + " tests");
    do vec::iter(tests) |case| {
        let verdict = if case.is_ignored {
            ignored += 1u;
            "ignored"
        } else if intrinsics::task_join(task::start(case.body, false)) != case.should_fail {
            passed += 1u;
            "ok"
        } else {
            vec_push(&mut failures, case.name);
            "FAILED"
        };
        streams::println("test " + case.name + " ... " + verdict);
    }
    let failed = vec::len(failures);
    if failed > 0u { streams::println("\nfailures:\n    " + str::connect(failures, "\n    ")); }
    let counts = uint::str(passed) + " passed; " + uint::str(failed) + " failed; " + uint::str(ignored) + " ignored";
    streams::println("\nresult: " + (if failed > 0u { "FAILED" } else { "ok" }) + ". " + counts + "\n");
    if failed > 0u { fail "Some tests failed"; }
}
