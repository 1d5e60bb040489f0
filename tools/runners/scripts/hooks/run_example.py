"""Runs an example that Python could not run by itself: for a top-level `await`, value comments, or several cells.

    run_example.py FILE OPTIONS

OPTIONS is JSON with the job's `cells` and `checksValues`. runners/cells.ts reads the events that this prints.
"""

import ast
import io
import json
import os
import sys
import traceback
import types

HOOKS_FOLDER = os.path.dirname(os.path.abspath(__file__))
FILE = os.path.abspath(sys.argv[1])
OPTIONS = json.loads(sys.argv[2])
COROUTINE = 0x80
# Copies, since an example may close or redirect its streams.
STDOUT, STDERR = os.dup(1), os.dup(2)

future_flags = 0
event_loop = None


def emit(event, streams=(STDOUT,)):
    for stream in streams:
        with open(stream, "wb", closefd=False) as raw:
            raw.write(("\x1d%s\x1d" % json.dumps(event)).encode())


def compile_at(source, line, mode="exec", rewrite=None):
    """Code whose lines count as they do in the file. A `__future__` import holds for all that is compiled later."""
    global future_flags
    flags = ast.PyCF_ALLOW_TOP_LEVEL_AWAIT | future_flags
    padded = "\n" * (line - 1) + source
    tree = compile(padded, FILE, mode, flags | ast.PyCF_ONLY_AST, dont_inherit=True)
    code = compile(rewrite(tree, padded) if rewrite else tree, FILE, mode, flags, dont_inherit=True)
    if "__future__" in source:
        import __future__

        for name in __future__.all_feature_names:
            future_flags |= code.co_flags & getattr(__future__, name).compiler_flag
    return code


def execute(code, namespace):
    """One event loop serves all cells, so that what one starts a later one can await."""
    global event_loop
    result = eval(code, namespace)
    if code.co_flags & COROUTINE:
        import asyncio

        event_loop = event_loop or asyncio.new_event_loop()
        event_loop.run_until_complete(result)


def end_event_loop():
    """As `asyncio.run` does."""
    if event_loop and not event_loop.is_closed():
        import asyncio

        tasks = asyncio.all_tasks(event_loop)
        for task in tasks:
            task.cancel()
        if tasks:
            event_loop.run_until_complete(asyncio.wait(tasks))
        event_loop.run_until_complete(event_loop.shutdown_asyncgens())
        event_loop.close()


def from_the_example(error):
    """The error with a traceback that starts in the example."""
    entry = error.__traceback__
    while entry and entry.tb_frame.f_code.co_filename != FILE:
        entry = entry.tb_next
    return error.with_traceback(entry)


def emit_failure(error, outcome):
    error = from_the_example(error)
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == FILE]
    if outcome == "compile-error":
        lines = [getattr(error, "lineno", None) or 1]
    elif isinstance(error, ModuleNotFoundError):
        outcome = "unsupported"
    problem = {
        "kind": "syntax" if outcome == "compile-error" else "exception",
        "message": "%s: %s" % (type(error).__name__, getattr(error, "msg", None) or error),
        "position": {"file": os.path.basename(FILE), "line": lines[-1], "column": None} if lines else None,
    }
    with open(STDERR, "w", encoding="utf-8", errors="replace", closefd=False) as stream:
        traceback.print_exception(type(error), error, error.__traceback__, file=stream)
    emit({"failure": {"outcome": outcome, "problems": [problem]}})


def load_beside(name):
    """Our folder is not on the example's path."""
    module = types.ModuleType("proofbook_" + name)
    with open(os.path.join(HOOKS_FOLDER, name + ".py"), encoding="utf-8") as source:
        exec(compile(source.read(), source.name, "exec"), module.__dict__)
    return module


def run_statement(example, line, namespace):
    """What one statement of a session prints, and the exception that it ends with."""
    printed = io.StringIO()
    stdout, sys.stdout = sys.stdout, session_output
    session_output.target, sys.displayhook = printed, sys.__displayhook__
    try:
        execute(compile_at(example.source, line, "single"), namespace)
        raised = None
    except KeyboardInterrupt:
        raise
    except BaseException as error:
        raised = error
    finally:
        sys.stdout = session_output.target = stdout
    text = printed.getvalue()
    return text if text == "" or text.endswith("\n") else text + "\n", raised


class SessionOutput:
    """One object for all statements, since one of them may keep `sys.stdout`, as a logging handler does."""

    target = sys.stdout

    def __getattr__(self, name):
        return getattr(self.target, name)


session_output = SessionOutput()


def run_session(text, cell, namespace):
    sessions = load_beside("sessions")
    try:
        examples = sessions.examples_in(text)
        for example in () if cell["runs"] else examples:
            if example.exc_msg is None:
                compile_at(example.source, cell["first"] + example.lineno, "single")
    except (SyntaxError, ValueError) as error:
        error.lineno = getattr(error, "lineno", None) or cell["first"] + sessions.line_of(error)
        return emit_failure(error, "compile-error")
    for example in examples if cell["runs"] else ():
        printed, raised = run_statement(example, cell["first"] + example.lineno, namespace)
        if raised is not None and example.exc_msg is None:
            is_own_syntax = isinstance(raised, SyntaxError) and raised.filename == FILE
            emit_failure(raised, "compile-error" if is_own_syntax else "runtime-failure")
        elif isinstance(raised, ModuleNotFoundError) and sessions.difference(example, printed, raised):
            emit_failure(raised, "runtime-failure")
        else:
            difference = sessions.difference(example, printed, raised)
            if difference:
                emit({"difference": difference})


def run_cell(text, cell, namespace, watch_values):
    try:
        code = compile_at(text, cell["first"], rewrite=watch_values if cell["runs"] and not cell["mustFail"] else None)
    except (SyntaxError, ValueError) as error:
        return emit_failure(error, "compile-error")
    try:
        if cell["runs"]:
            execute(code, namespace)
    except KeyboardInterrupt:
        raise
    except BaseException as error:
        if not isinstance(error, SystemExit) or error.code not in (0, None):
            emit_failure(error, "runtime-failure")


def main():
    with open(FILE, encoding="utf-8", newline="") as file:
        source = file.read()
    example = types.ModuleType("__main__")
    example.__file__ = FILE
    sys.modules["proofbook_driver"], sys.modules["__main__"] = sys.modules["__main__"], example
    sys.argv[:] = sys.argv[1:2]
    sys.path[:] = [os.path.dirname(FILE)] + [entry for entry in sys.path if entry != HOOKS_FOLDER]
    watch_values = load_beside("values").watcher(FILE) if OPTIONS.get("checksValues") else None

    lines = source.split("\n")
    for index, cell in enumerate(OPTIONS.get("cells") or ()):
        emit({"start": index}, (STDOUT, STDERR))
        text = "\n".join(lines[cell["first"] - 1 : cell["last"]]) + "\n"
        if cell["isSession"]:
            run_session(text, cell, example.__dict__)
        else:
            run_cell(text, cell, example.__dict__, watch_values)
        emit({"end": True}, (STDOUT, STDERR))
    if not OPTIONS.get("cells"):
        try:
            execute(compile_at(source, 1, rewrite=watch_values), example.__dict__)
        except Exception as error:
            sys.excepthook(type(error), from_the_example(error), error.__traceback__)
            sys.exit(1)
    end_event_loop()


main()
