//// 2011-11 2012-01 2012-07: `#macro` has clauses, and an argument stays whole
fn main() {
    #macro([#scale[x], x * 2], [#scale[x, by], x * by]);
    assert #scale[1 + 2] == 6;
    assert #scale(2, 5) == 10;
}

//// 2011-11 2012-01 2012-07: `...` repeats, also inside lists
fn add(a: int, b: int, c: int) -> int { a + b + c }
fn main() {
    #macro([#products[f, [a, b], ...], f(a * b, ...)]);
    assert #products[add, [1, 2], [3, 4], [5, 6]] == 44;
}

//// 2011-11 2012-01 2012-07: types and blocks can be arguments, and names are not hygienic
fn main() {
    #macro([#with[name, #<t>, #{body}], { let name: t = 4u; let hidden = 1u; {body} }]);
    assert #with[size, #<uint>, #{ size + hidden }] == 5u;
}

//// 2011-11 2012-01 2012-07: a call must fit a clause
fn main() {
    #macro([#one[], 1]);
    #one[2]; //~ ERROR macro: no clause of `#one`
}

//// 2011-11 2012-01 2012-07: endless recursion meets a limit
fn main() {
    #macro([#again[], #again[]]);
    #again[]; //~ UNSUPPORTED calls deep
}

//// 2011-11 2012-01 2012-07: names can be joined and quoted
fn main() {
    let first_name = #ident_to_str[ada];
    assert #concat_idents[first_, name] == "ada";
    assert #env["NO_SUCH_VARIABLE"] == "";
}

//// 2012-07: a program can ask where it is
mod outer { mod inner { fn path() -> str { #mod[] } } }
fn main() {
    assert outer::inner::path() == "outer::inner";
    assert #line[] == 4u;
    assert #stringify[f(1,-x)+2] == "f(1, -x) + 2";
}

//// 2011-11: the logging macros came later
fn main() { #debug("here"); } //~ ERROR macro: `#debug` is not defined

//// 2012-07: quoting syntax is not built
fn main() { #ast(item){ fn empty() {} }; } //~ UNSUPPORTED `#ast`

//// 2012-07: braces after a macro belong to it
fn main() {
    alt #fmt("%d", 1) { _ { } }
} //~ ERROR syntax: expected `{`
