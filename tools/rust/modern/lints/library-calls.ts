/** The lints about uses of the library that cannot do what their author meant. All are errors by default. */
import { hasAttribute } from "../hir/attributes.ts";
import type { Expression } from "../hir/hir.ts";
import { typeAt } from "../types/intern.ts";
import type { Type } from "../types/type.ts";
import { calledFunction, isLibraryType, isPlaceExpression, type LintedBody, typeOfNode } from "./body.ts";
import { lintUserCode } from "./levels.ts";

export function lintLibraryCalls(body: LintedBody): void {
  for (const { pattern, value } of body.lets) {
    if (pattern.kind !== "wildcard" || !value || isPlaceExpression(value) || !isLockGuard(typeOfNode(body, value)))
      continue;
    lintUserCode(
      body.cx,
      "let_underscore_lock",
      "non-binding let on a synchronization lock: it is released at once",
      pattern.span,
    );
  }
  for (const expression of body.parents.keys()) {
    if (expression.kind === "call" || expression.kind === "methodCall") lintCall(body, expression, expression.args);
  }
}

function isLockGuard(type: Type): boolean {
  if (type.kind === "adt" && isLibraryType(type, /^Result$/)) return isLockGuard(typeAt(type.args, 0));
  return type.kind === "adt" && hasAttribute(type.def, "rustc_lock_guard");
}

/** For each atomic operation: which argument is an ordering with limits, counted from the end, and what it may not be. */
const INVALID_ORDERINGS: ReadonlyMap<string, { fromEnd: number; invalid: readonly string[] }> = new Map([
  ["load", { fromEnd: 1, invalid: ["Release", "AcqRel"] }],
  ["store", { fromEnd: 1, invalid: ["Acquire", "AcqRel"] }],
  ["fence", { fromEnd: 1, invalid: ["Relaxed"] }],
  ["compiler_fence", { fromEnd: 1, invalid: ["Relaxed"] }],
  ["compare_exchange", { fromEnd: 1, invalid: ["Release", "AcqRel"] }],
  ["compare_exchange_weak", { fromEnd: 1, invalid: ["Release", "AcqRel"] }],
  ["fetch_update", { fromEnd: 2, invalid: ["Release", "AcqRel"] }],
]);

function lintCall(body: LintedBody, call: Expression, args: readonly Expression[]): void {
  const { cx, results } = body;
  const def = calledFunction(body, call)?.def;
  const [first] = args;
  if (!def?.crate.isLibrary || !first) return;
  const type = typeOfNode(body, first);
  const isFree = def.parent?.kind === "module";
  if (isFree && def.name === "drop" && isLibraryType(type, /^ManuallyDrop$/)) {
    lintUserCode(cx, "undropped_manually_drops", "calls to `std::mem::drop` with `ManuallyDrop` do nothing", call.span);
  }
  if (isFree && def.name === "discriminant" && type.kind === "ref" && isKnownNotToBeEnum(type.target)) {
    const message = "the return value of `mem::discriminant` is unspecified when called with a non-enum type";
    lintUserCode(cx, "enum_intrinsics_non_enums", message, call.span);
  }
  const bytes = isFree && def.name === "from_utf8_unchecked" && first.kind === "literal" ? first.literal : null;
  if (bytes?.kind === "byteString" && !isUtf8(bytes.value)) {
    lintUserCode(
      cx,
      "invalid_from_utf8_unchecked",
      "calls to `from_utf8_unchecked` with an invalid literal are undefined behavior",
      call.span,
    );
  }
  const rule = INVALID_ORDERINGS.get(def.name);
  const ordering = rule && args.at(-rule.fromEnd);
  const variant = ordering?.kind === "path" ? results.paths.get(ordering)?.def : undefined;
  if (ordering && variant?.kind === "variant" && rule.invalid.includes(variant.name)) {
    lintUserCode(
      cx,
      "invalid_atomic_ordering",
      `\`${def.name}\` cannot have \`${variant.name}\` ordering here`,
      ordering.span,
    );
  }
}

function isKnownNotToBeEnum(type: Type): boolean {
  if (type.kind === "adt") return type.def.item().keyword !== "enum";
  return type.kind !== "param" && type.kind !== "projection" && type.kind !== "opaque";
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}
