"""Python loads this before an example. It reports the failures after which Python would still exit with 0.

The hooks sit below logging and the streams, which an example may redirect. hook-report.ts reads the report.
"""

import atexit
import gc
import os
import sys

REPORT = os.environ.get("PROOFBOOK_REPORT")
# Set in the example's own process, so that the programs which it starts can tell that they are not it.
INSIDE_EXAMPLE = "PROOFBOOK_INSIDE_PYTHON"

# Futures and pool results whose outcome nobody has asked for yet, by id, each with a function that gives its error.
unclaimed = {}


def report(kind, message, frames=(), open_file=os.open, write=os.write, flags=os.O_WRONLY | os.O_APPEND | os.O_CREAT):
    """The defaults keep it working while the interpreter shuts down."""
    fields = [kind, " ".join(message.split())] + [str(field) for frame in frames for field in frame]
    write(open_file(REPORT, flags), ("\t".join(fields) + "\n").encode("utf-8", "replace"))


def frames_of(error):
    frames, entry = [], error.__traceback__
    while entry:
        frames.insert(0, (entry.tb_frame.f_code.co_filename, entry.tb_lineno))
        entry = entry.tb_next
    return frames


def report_error(error, where):
    if not isinstance(error, SystemExit):
        report("exception", "%s: %s (in %s)" % (type(error).__name__, error, where), frames_of(error))


def report_coroutine(coroutine):
    code = coroutine.cr_code
    message = "the coroutine `%s` was never awaited, so it did not run" % code.co_name
    report("exception", message, [(code.co_filename, code.co_firstlineno)])


def before(owner, name, hook):
    """Calls `hook` with the arguments of every call of a function, and then the function."""
    original = getattr(owner, name, None)

    def hooked(*args, **keywords):
        hook(*args, **keywords)
        return original(*args, **keywords)

    if original:
        setattr(owner, name, hooked)


def after(owner, name, hook):
    """Calls `hook` with the result of every call of a function."""
    original = getattr(owner, name)

    def hooked(*args, **keywords):
        result = original(*args, **keywords)
        hook(result)
        return result

    setattr(owner, name, hooked)


def claim(holder, *_args, **_keywords):
    unclaimed.pop(id(holder), None)


def hook_threading(module):
    before(module, "excepthook", lambda failure: report_error(failure.exc_value, "a thread"))


def hook_warnings(module):
    before(module, "_warn_unawaited_coroutine", report_coroutine)


def hook_event_loop(module):
    def on_exception(_loop, context):
        if context.get("exception"):
            report_error(context["exception"], "a task or callback that nobody awaited")

    # An example that sets a handler of its own has dealt with the error.
    before(module.BaseEventLoop, "default_exception_handler", on_exception)


def hook_futures(module):
    def on_creation(future):
        unclaimed[id(future)] = lambda: future._exception

    before(module.Future, "__init__", on_creation)
    for name in ("result", "exception", "cancel"):
        before(module.Future, name, claim)


def hook_pool(module):
    def error_of(result):
        return result._value if result.ready() and not result._success and not result._error_callback else None

    def on_creation(result, *_args, **_keywords):
        unclaimed[id(result)] = lambda: error_of(result)

    def on_iterator(results, *_args, **_keywords):
        unclaimed[id(results)] = lambda: next((value for succeeded, value in results._items if not succeeded), None)

    before(module.IMapIterator, "__init__", on_iterator)
    before(module.IMapIterator, "__next__", claim)
    before(module.ApplyResult, "__init__", on_creation)
    for name in ("get", "successful"):
        before(module.ApplyResult, name, claim)


def hook_processes(module):
    def on_start(process, *_args, **_keywords):
        run = process.run

        def watched():
            try:
                run()
            except Exception as error:
                report_error(error, "a child process")
                raise

        process.run = watched

    before(module.BaseProcess, "_bootstrap", on_start)


def hook_servers(module):
    before(module.BaseServer, "handle_error", lambda *_: report_error(sys.exc_info()[1], "a request's handler"))


def hook_unittest(module):
    def on_result(_result, test, *details):
        if details and details[-1]:
            report_error(details[-1][1].with_traceback(details[-1][2]), "the test %s" % test)

    for name in ("addError", "addFailure", "addSubTest"):
        before(module.TestResult, name, on_result)
    before(module.TestResult, "addUnexpectedSuccess", lambda _, test: report("test", "%s did not fail" % test))


def hook_doctest(module):
    after(module.DocTestRunner, "run", lambda counts: counts.failed and report("test", "a doctest failed"))


def hook_pytest(module):
    after(module, "main", lambda status: status and report("test", "pytest ended with status %d" % status))


HOOKS = {
    "threading": hook_threading,
    "warnings": hook_warnings,
    "asyncio.base_events": hook_event_loop,
    "concurrent.futures._base": hook_futures,
    "multiprocessing.pool": hook_pool,
    "multiprocessing.process": hook_processes,
    "socketserver": hook_servers,
    "unittest.result": hook_unittest,
    "doctest": hook_doctest,
    "pytest": hook_pytest,
}


class HookOnImport:
    """Importing all of those modules would slow every example, so each is hooked when the example imports it."""

    def find_spec(self, name, path, target=None):
        if name not in HOOKS:
            return None
        others = (finder for finder in sys.meta_path if finder is not self and hasattr(finder, "find_spec"))
        spec = next(filter(None, (finder.find_spec(name, path, target) for finder in others)), None)
        if spec and not isinstance(spec.loader, type):
            after(spec.loader, "exec_module", lambda _: hook_module(name))
        return spec


def hook_module(name):
    try:
        HOOKS[name](sys.modules[name])
    except (AttributeError, KeyError):
        pass  # The book has a module of its own by that name.


def report_leftovers():
    """What a global still holds is never finalised in time to complain."""
    for error in filter(None, [error_of() for error_of in list(unclaimed.values())]):
        report_error(error, "a future whose result nobody asked for")
    future_type = getattr(sys.modules.get("asyncio"), "Future", ())
    for found in gc.get_objects():
        if issubclass(type(found), future_type) and found._log_traceback:
            report_error(found.exception(), "a task that nobody awaited")
        elif type(found).__name__ == "coroutine" and is_unstarted(found):
            report_coroutine(found)


def is_unstarted(coroutine):
    import inspect

    return inspect.getcoroutinestate(coroutine) == inspect.CORO_CREATED


def on_uncaught(_type, error, _traceback):
    frames = frames_of(error)
    is_starting = bool(frames) and os.path.basename(frames[0][0]) == "subprocess.py"
    if isinstance(error, ModuleNotFoundError):
        report("missing-module", "ModuleNotFoundError: %s" % error, frames)
    elif is_starting and isinstance(error, FileNotFoundError):
        report("missing-command", "%s: command not found" % error.filename, frames)


def install():
    for name in HOOKS.keys() & sys.modules.keys():
        hook_module(name)
    sys.meta_path.insert(0, HookOnImport())
    before(sys, "excepthook", on_uncaught)
    before(sys, "unraisablehook", lambda failure: report_error(failure.exc_value, "a finaliser or an exit handler"))
    atexit.register(report_leftovers)
    # Once the interpreter is shutting down, it is too late to import this for a coroutine that was never awaited.
    __import__("warnings")


def load_the_systems_own():
    """This file has taken the place of any other `sitecustomize`."""
    folder = os.path.dirname(__file__)
    sys.path[:] = [entry for entry in sys.path if entry != folder]
    ours = sys.modules.pop("sitecustomize")
    sys.modules["proofbook_hooks"] = ours
    try:
        __import__("sitecustomize")
    except ImportError:
        sys.modules["sitecustomize"] = ours


is_worker = "multiprocessing" in " ".join(getattr(sys, "orig_argv", sys.argv))
if REPORT and (is_worker or os.environ.get(INSIDE_EXAMPLE) != REPORT):
    os.environ[INSIDE_EXAMPLE] = REPORT
    install()
load_the_systems_own()
