"""Reads and compares `>>>` sessions with Python's own `doctest`. run_example.py runs their statements."""

import doctest
import re
import traceback

HEADER = "Traceback (most recent call last):"


def examples_in(text):
    examples = doctest.DocTestParser().get_examples(text, "the session")
    lines = text.split("\n")
    for example in examples:
        # The source alone does not tell, since the parser drops a last line that is only `...`.
        example.want_line = example.lineno + 1
        while lines[example.want_line].lstrip().startswith("..."):
            example.want_line += 1
    return [example for example in examples if not example.options.get(doctest.SKIP)]


def line_of(error):
    """The line, from 0, that an error of the parser is about."""
    number = re.search(r"line (\d+) of", str(error))
    return int(number.group(1)) - 1 if number else 0


def message_of(error):
    lines = traceback.format_exception_only(type(error), error)
    # A syntax error first quotes its line.
    start = next((index for index, line in enumerate(lines) if not line.startswith(" ")), 0)
    return "".join(lines[start:])


def name_in(message):
    return re.split(r"[:\n]", message, maxsplit=1)[0].rpartition(".")[2]


def difference(example, printed, raised):
    """In the form of `Difference` in runners/cells.ts, or None if the statement did what the page says."""
    flags = sum(flag for flag, is_on in example.options.items() if is_on)
    matches = doctest.OutputChecker().check_output
    if raised is None:
        if matches(example.want, printed, flags):
            return None
    else:
        message = message_of(raised)
        ignores_detail = flags & doctest.IGNORE_EXCEPTION_DETAIL
        if matches(example.exc_msg, message, flags) or (ignores_detail and name_in(example.exc_msg) == name_in(message)):
            return None
        printed = "%s\n  ...\n%s" % (HEADER, message)

    lines = printed.split("\n")[:-1]
    correction = [" " * example.indent + (line if line.strip() else doctest.BLANKLINE_MARKER) for line in lines]
    # The next test would read such lines as code, or expand their tabs.
    looks_like_code = re.match(r"\s*\.\.\.", printed) or re.search(r"^\s*>>>|\t", printed, re.MULTILINE)
    return {
        "start": example.want_line,
        "end": example.want_line + example.want.count("\n"),
        "printed": printed,
        "correction": None if looks_like_code else correction,
    }
