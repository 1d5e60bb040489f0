/** The lints about raw pointers and mutable statics, which are errors by default because the code is never sound. */

import { signatureOf } from "../collect/collect.ts";
import { editionAt } from "../hir/definitions.ts";
import type { Expression } from "../hir/hir.ts";
import { isFreeze, paramEnvOf } from "../traits/traits.ts";
import { UNIT } from "../types/intern.ts";
import { HAS_PARAM } from "../types/type.ts";
import { calledFunction, type LintedBody, libraryCallName, typeOfNode } from "./body.ts";
import { isDenied, lintUserCode } from "./levels.ts";

export function lintPointers(body: LintedBody): void {
  for (const [expression, parent] of body.parents) {
    lintStaticMutReference(body, expression);
    lintMutableTransmute(body, expression);
    lintImplicitAutoref(body, expression);
    lintNullArguments(body, expression);
    const isWrite = /^write(_volatile|_unaligned)?$/.test(libraryCallName(body, expression));
    const target = isWrite && expression.kind === "call" ? expression.args[0] : undefined;
    if (target && typeOfNode(body, target).kind === "pointer")
      lintReferenceCast(body, target, "assigning to `&T`", expression);
    if (expression.kind !== "deref" || typeOfNode(body, expression.operand).kind !== "pointer") continue;
    const { operand } = expression;
    if (parent?.kind === "borrow" && parent.isRaw) continue;
    if (isNullPointer(body, operand))
      lintUserCode(body.cx, "deref_nullptr", "dereferencing a null pointer", expression.span);
    if (parent?.kind === "borrow" && parent.mutable)
      lintReferenceCast(body, operand, "casting `&T` to `&mut T`", parent);
    const isAssigned = (parent?.kind === "assign" || parent?.kind === "assignOperator") && parent.left === expression;
    if (isAssigned) lintReferenceCast(body, operand, "assigning to `&T`", parent);
  }
}

function isMutableStatic(body: LintedBody, place: Expression): boolean {
  if (place.kind === "field") return isMutableStatic(body, place.base);
  const def = place.kind === "path" ? body.results.paths.get(place)?.def : undefined;
  return def?.kind === "static" && def.item().mutable;
}

function lintStaticMutReference(body: LintedBody, expression: Expression): void {
  const { cx, owner } = body;
  let mutable: boolean;
  if (expression.kind === "borrow" && !expression.isRaw && isMutableStatic(body, expression.operand)) {
    mutable = expression.mutable;
  } else if (expression.kind === "methodCall" && isMutableStatic(body, expression.receiver)) {
    const method = calledFunction(body, expression);
    const receiver = method && signatureOf(cx, method.def).inputs[0];
    if (receiver?.kind !== "ref") return;
    mutable = receiver.mutable;
  } else return;
  const { span } = expression.kind === "borrow" && expression.span.file.isLibrary ? expression.operand : expression;
  if (!isDenied(cx.lintScopes, "static_mut_refs", span, editionAt(span, owner.crate) >= "2024" ? "deny" : "warn"))
    return;
  cx.error({
    code: "static_mut_refs",
    message: `creating a ${mutable ? "mutable" : "shared"} reference to mutable static`,
    span,
    help: `use \`&raw ${mutable ? "mut" : "const"}\` to create a raw pointer instead`,
  });
}

function lintMutableTransmute(body: LintedBody, expression: Expression): void {
  const item = expression.kind === "path" ? body.results.paths.get(expression) : undefined;
  if (item?.def.name !== "transmute" || !item.def.crate.isLibrary) return;
  const [from, to] = item.args;
  if (from?.kind !== "ref" || to?.kind !== "ref" || from.mutable || !to.mutable) return;
  const message = "transmuting &T to &mut T is undefined behavior, even if the reference is unused";
  lintUserCode(body.cx, "mutable_transmutes", message, expression.span);
}

function isNullPointer(body: LintedBody, expression: Expression): boolean {
  if (expression.kind !== "cast")
    return expression.kind === "call" && /^null(_mut)?$/.test(libraryCallName(body, expression));
  const { operand } = expression;
  return operand.kind === "literal"
    ? operand.literal.kind === "int" && operand.literal.value === 0n
    : isNullPointer(body, operand);
}

/** The functions of `ptr` and `slice` that go through their pointers, with how many of those come first. */
const POINTER_ARGUMENTS: readonly [RegExp, number][] = [
  [/^((read|write)(_unaligned)?|replace|write_bytes|from_raw_parts(_mut)?)$/, 1],
  [/^(copy|swap)(_nonoverlapping)?$/, 2],
];

function lintNullArguments(body: LintedBody, call: Expression): void {
  const def = calledFunction(body, call)?.def;
  if (call.kind !== "call" || !def?.crate.isLibrary || def.parent?.kind !== "module" || !def.item().isUnsafe) return;
  const count = POINTER_ARGUMENTS.find(([name]) => name.test(def.name))?.[1] ?? 0;
  for (const arg of call.args.slice(0, count)) {
    const type = typeOfNode(body, arg);
    const readsNothing = type.kind === "pointer" && type.target === UNIT && !def.name.startsWith("from_raw_parts");
    if (readsNothing || !isNullPointer(body, arg)) continue;
    const message = "calling this function with a null pointer is undefined behavior";
    lintUserCode(body.cx, "invalid_null_arguments", message, call.span);
  }
}

/** The expression from which a pointer was cast, looking through variables that are never assigned again. */
function originOf(body: LintedBody, expression: Expression): Expression {
  let inner: Expression | null | undefined;
  const name = libraryCallName(body, expression);
  if (expression.kind === "cast") inner = expression.operand;
  if (expression.kind === "block" && expression.statements.length === 0) inner = expression.tail;
  if (expression.kind === "methodCall" && /^cast(_mut|_const)?$/.test(name)) inner = expression.receiver;
  if (expression.kind === "call" && /^(from_ref|transmute|raw_get)$/.test(name)) inner = expression.args[0];
  if (
    expression.kind === "path" &&
    expression.path.kind === "resolved" &&
    expression.path.resolution.kind === "local"
  ) {
    const { local } = expression.path.resolution;
    const isPointer = !local.mutable && typeOfNode(body, expression).kind !== "ref";
    if (isPointer)
      inner = body.lets.find(({ pattern }) => pattern.kind === "binding" && pattern.local === local)?.value;
  }
  return inner ? originOf(body, inner) : expression;
}

function lintReferenceCast(body: LintedBody, pointer: Expression | undefined, action: string, site: Expression): void {
  const { cx, owner } = body;
  const source = pointer && typeOfNode(body, originOf(body, pointer));
  if (source?.kind !== "ref" || source.mutable) return;
  if (!(source.target.flags & HAS_PARAM) && !isFreeze(cx, paramEnvOf(cx, owner), source.target)) return;
  lintUserCode(
    cx,
    "invalid_reference_casting",
    `${action} is undefined behavior, consider using an \`UnsafeCell\``,
    site.span,
  );
}

function isBehindRawPointer(body: LintedBody, place: Expression): boolean {
  if (place.kind === "field" || place.kind === "index") return isBehindRawPointer(body, place.base);
  return place.kind === "deref" && typeOfNode(body, place.operand).kind === "pointer";
}

/** The author of `(*pointer)[..n]` or `(*pointer).len()` seldom means to make a reference to all of the slice. */
function lintImplicitAutoref(body: LintedBody, expression: Expression): void {
  let place: Expression | null = null;
  if (expression.kind === "index" && body.results.callees.has(expression)) place = expression.base;
  if (
    expression.kind === "methodCall" &&
    /^(len|is_empty|get(_unchecked)?(_mut)?)$/.test(libraryCallName(body, expression))
  ) {
    const { kind } = typeOfNode(body, expression.receiver);
    if (kind === "slice" || kind === "str") place = expression.receiver;
  }
  if (!place || !isBehindRawPointer(body, place)) return;
  const [only, ...others] = body.results.adjustments.get(place) ?? [];
  if (only?.kind !== "borrow" || others.length > 0) return;
  const message = "implicit autoref creates a reference to the dereference of a raw pointer";
  lintUserCode(body.cx, "dangerous_implicit_autorefs", message, expression.span);
}
