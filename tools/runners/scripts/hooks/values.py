"""Checks comments such as `#> 3` against what the statement before them prints, or else against its value."""

import ast
import atexit
import builtins
import io
import re
import sys
import tokenize

COMMENT = re.compile(r"#(?:>|\s*=>)(?:\s(.*)|$)|#\s*=>(.*)")
NOT_CODE = (tokenize.COMMENT, tokenize.NL, tokenize.NEWLINE, tokenize.INDENT, tokenize.DEDENT, tokenize.ENDMARKER)
NO_VALUE = object()


def fits(expected, actual):
    """White space counts as one blank, and `...` stands for any text."""
    pattern = ".*".join(re.escape(part) for part in " ".join(expected.split()).split("..."))
    return re.fullmatch(pattern, " ".join(actual.split())) is not None


def equals(expected, value):
    try:
        literal = ast.literal_eval(expected.strip())
        return type(literal) is type(value) and bool(literal == value)
    except (SyntaxError, TypeError, ValueError):
        return False


class Tee:
    def __init__(self, stream):
        self.stream, self.text = stream, ""

    def write(self, text):
        self.text += text
        return self.stream.write(text)

    def __getattr__(self, name):
        return getattr(self.stream, name)


class Claim:
    """The comments after one statement. It is also the context manager that the statement runs in."""

    def __init__(self, line, column):
        self.line, self.column, self.texts = line, column, []
        self.value, self.tees = NO_VALUE, []
        # For each time that the statement ran: what it gave, and whether that alone is what the comments say.
        self.runs = []

    def __enter__(self):
        sys.stdout = Tee(sys.stdout)
        self.tees.append(sys.stdout)

    def saw(self, value):
        self.value = value
        return value

    def __exit__(self, error_type, error, _traceback):
        tee, value, self.value = self.tees.pop(), self.value, NO_VALUE
        if sys.stdout is tee:
            sys.stdout = tee.stream
        expected = "\n".join(self.texts)
        if error_type:
            forms = ["%s: %s" % (error_type.__name__, error)]
        else:
            forms = ([tee.text.rstrip()] if tee.text or value is NO_VALUE else []) + ([] if value is NO_VALUE else [repr(value)])
        self.runs.append((forms[0], any(fits(expected, form) for form in forms) or equals(expected, value)))

    def complaint(self):
        if not self.runs:
            return "unchecked", "this comment is not checked, since no statement directly before it ran"
        expected, actual = "\n".join(self.texts), "\n".join(text for text, _ in self.runs)
        if all(is_right for _, is_right in self.runs) or fits(expected, actual):
            return None
        return "output", "the comment says `%s`, but the result is `%s`" % (expected, actual)


def claims_in(source):
    """By the line on which the code before them ends."""
    claims, code_end = {}, 0
    for token in tokenize.generate_tokens(io.StringIO(source).readline):
        comment = COMMENT.match(token.string) if token.type == tokenize.COMMENT else None
        if comment:
            line, column = token.start
            claim = claims.setdefault(code_end, Claim(line, column if line > code_end else sys.maxsize))
            claim.texts.append(comment.group(1) or comment.group(2) or "")
        elif token.type not in NOT_CODE:
            code_end = token.end[0]
    return claims


class Watch(ast.NodeTransformer):
    """A comment belongs to the innermost statement that ends before it, unless it is indented less than that."""

    def __init__(self, claims, everything):
        self.claims, self.everything = claims, everything

    def visit(self, node):
        node = self.generic_visit(node)
        claim = self.claims.get(node.end_lineno) if isinstance(node, ast.stmt) else None
        if claim is None or node.col_offset > claim.column or isinstance(node, (ast.FunctionDef, ast.AsyncFunctionDef, ast.ClassDef)):
            return node
        del self.claims[node.end_lineno]

        def reference():
            return ast.parse("_proofbook_claims[%d]" % self.everything.index(claim), mode="eval").body

        def seen(value):
            return ast.Call(ast.Attribute(at(reference()), "saw", ast.Load()), [value], [])

        def at(added):
            for part in ast.walk(added):
                ast.copy_location(part, node)
            return added

        value = getattr(node, "value", None)
        if isinstance(value, ast.Call) and getattr(value.func, "id", None) == "print":
            if len(value.args) == 1 and not isinstance(value.args[0], ast.Starred):
                value.args[0] = seen(value.args[0])
        elif value is not None and not isinstance(node, ast.AugAssign):
            node.value = seen(value)
        return ast.copy_location(ast.With([ast.withitem(at(reference()), None)], [node]), node)


def watcher(file):
    """A function that rewrites a module's tree, so that its comments are checked when the program ends."""
    everything = builtins._proofbook_claims = []
    report = (sys.modules.get("proofbook_hooks") or sys.modules["sitecustomize"]).report

    @atexit.register
    def report_complaints():
        for claim in everything:
            complaint = claim.complaint()
            if complaint:
                report(*complaint, [(file, claim.line)])

    def rewrite(tree, source):
        claims = claims_in(source)
        everything.extend(claims.values())
        return ast.fix_missing_locations(Watch(claims, everything).visit(tree))

    return rewrite
