/** Well-typed functions whose fate depends on lifetimes in traits, closures, `impl Trait` and higher-ranked bounds. */
import { expand } from "./grammar.ts";

const prelude = `use std::{cell::Cell, fmt::Debug, future::Future};
fn flag() -> bool { true }
fn longest<'r>(x: &'r str, y: &'r str) -> &'r str { if flag() { x } else { y } }
fn first<'r>(x: &'r str, _: &str) -> &'r str { x }
fn same(x: &str) -> &str { x }
fn shorten<'l: 's, 's>(x: &'l str, _: &'s str) -> &'s str { x }
fn forever(x: &'static str) -> &'static str { x }
fn apply<F: Fn(&str) -> &str>(f: F, x: &str) -> &str { f(x) }
fn apply_at<'r, F: Fn(&'r str) -> &'r str>(f: F, x: &'r str) -> &'r str { f(x) }
fn apply_to<A, R>(f: impl FnOnce(A) -> R, x: A) -> R { f(x) }
fn visit(mut f: impl FnMut(&str)) { f("") }
fn keep<T: 'static>(_: T) {}
fn outlive<'r, T: 'r>(_: T, _: &mut &'r str) {}
fn boxed<'r>(x: &'r str) -> Box<dyn Fn() -> &'r str + 'r> { Box::new(move || x) }
fn hidden<'r>(x: &'r str, _: &str) -> impl Iterator<Item = &'r str> { std::iter::once(x) }
fn text_of<'r, S: Source<'r>>(source: S) -> &'r str { source.text() }
fn any_source<S: for<'r> Source<'r>>(source: S) -> &'static str { source.text() }
fn view_of<L: Lend>(lender: &L) -> L::View<'_> { lender.lend() }
trait Source<'r> { fn text(&self) -> &'r str; }
trait Lend { type View<'v> where Self: 'v; fn lend(&self) -> Self::View<'_>; }
trait Unwrap { type Inner; fn unwrap(self) -> Self::Inner; }
struct Holder<'r>(&'r str);
struct Guard<'r>(&'r str);
struct Fixed;
impl Drop for Guard<'_> { fn drop(&mut self) {} }
impl<'r> Holder<'r> { fn long(&self) -> &'r str { self.0 } fn short(&self) -> &str { self.0 } }
impl<'r> Source<'r> for Holder<'r> { fn text(&self) -> &'r str { self.0 } }
impl<'r> Source<'r> for Fixed { fn text(&self) -> &'r str { "" } }
impl Lend for Holder<'_> { type View<'v> = &'v str where Self: 'v; fn lend(&self) -> &str { self.0 } }
impl<'r> Unwrap for Holder<'r> { type Inner = &'r str; fn unwrap(self) -> &'r str { self.0 } }
impl<T: Unwrap> Unwrap for Box<T> { type Inner = T::Inner; fn unwrap(self) -> T::Inner { (*self).unwrap() } }`;

const rules = {
  LIFE: ["'a", "'a", "'b", "'static"],
  ANY: ["'a", "'a", "'b", "'_", "'_"],
  REF: [
    ...["x", "x", "x", "y", "r", "r", '"s"', '"s"', "own.as_str()", "holder.0", "holder.long()", "holder.short()"],
    "longest($REF, $REF)",
    "first($REF, $REF)",
    "shorten($REF, $REF)",
    "forever($REF)",
    "apply($MAP, $REF)",
    "apply_at($MAP, $REF)",
    "apply_to($MAP, $REF)",
    "boxed($REF)()",
    "hidden($REF, $REF).next().unwrap()",
    "text_of($SOURCE)",
    "any_source($SOURCE)",
    "$SOURCE.text()",
    "Box::new(Holder($REF)).unwrap()",
    "Holder::<$LIFE>($REF).0",
    "view_of(&holder)",
    "(|| $REF)()",
    "[$REF, $REF].into_iter().map(|s| $INNER).last().unwrap()",
    "(same as fn(&$LIFE str) -> &$LIFE str)($REF)",
    "Cell::new($REF).get()",
    "(&$SOURCE as &dyn Source<$ANY>).text()",
  ],
  INNER: ["s", "s", "x", '"s"', "r", "longest(s, $REF)", "first(s, $REF)"],
  MAP: ["same", "|s| $INNER", "|s: &str| $INNER", "move |s| $INNER", "|s: &$LIFE str| -> &$ANY str { $INNER }"],
  SOURCE: ["Fixed", "Holder($REF)"],
  VALUE: ["t.clone()", "$REF", "Holder($REF)", "Some(t.clone())", "&own", "move || x.len()", "|| own.len()"],
  STATEMENT: [
    "r = $REF;",
    "r = $REF;",
    "let _v: &$LIFE str = $REF;",
    "*out = $REF;",
    "holder = Holder($REF);",
    "own.push('x');",
    "r.len();",
    "let _guard = Guard($REF);",
    "{ let inner = String::new(); r = longest(&inner, $REF); }",
    "keep($VALUE);",
    "outlive($VALUE, out);",
    "visit(|s| r = $INNER);",
    "visit(|s| { let _v: &$ANY str = $INNER; });",
    "(|| *out = $REF)();",
    "(|| keep($VALUE))();",
    "let _f: fn(&str) -> &str = |s| s;",
    "let _b: Box<dyn Debug + $LIFE> = Box::new(t.clone());",
    "let f = |s: &str| s.len(); f($REF);",
    "let f = |s| s; r = f($REF);",
  ],
};

/** A return type, and a value of it. */
const results = [
  ["()", "()"],
  ["()", "()"],
  ["&$LIFE str", "$REF"],
  ["&$LIFE str", "$REF"],
  ["Box<dyn Source<$LIFE> + $LIFE>", "Box::new($SOURCE)"],
  ["Box<dyn Debug>", "Box::new($REF)"],
  ["impl Debug", "$REF"],
  ["impl Debug + $LIFE", "$REF"],
  ["impl Sized + use<'a, T>", "$VALUE"],
  ["impl Fn(&str) -> &str", "$MAP"],
  ["impl Fn() -> &$LIFE str", "move || $REF"],
  ["impl Future<Output = &$LIFE str>", "async move { $REF }"],
];

function generate(chance) {
  const [type, value] = chance.pick(results);
  const clauses = chance.some(["'a: 'b", "'b: 'a", "T: 'a", "T: 'static"], 30).join(", ");
  const header = `fn case<'a, 'b, T: Clone + Debug>(x: &'a str, y: &$ANY str, out: &mut &$ANY str, t: T) -> ${type}`;
  const statements = Array.from({ length: chance.below(3) + (type === "()" ? 1 : 0) }, () => "$STATEMENT");
  const variables = 'let mut own = String::new(); let mut r = ""; let mut holder = Holder(x);';
  return expand([header, `where ${clauses} {`, variables, ...statements, value, "}"].join("\n"), rules, chance, 3);
}

export const regions = { name: "regions", prelude, generate };
