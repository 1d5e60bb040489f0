/** What the context tells about a closure before its body is checked, such as a bound `F: Fn(u8) -> bool`. */
import { elaborate } from "../../collect/collect.ts";
import type { Definition } from "../../hir/hir.ts";
import { resolve, shallowResolve } from "../../infer/infer.ts";
import { pendingObligations } from "../../traits/traits.ts";
import { mentions } from "../../types/children.ts";
import { typeAt } from "../../types/intern.ts";
import { CLOSURE_KINDS, type ClosureKind, type Predicate, type Signature, type Type } from "../../types/type.ts";
import type { Checker } from "../checker.ts";

export type ExpectedSignature = Pick<Signature, "bound" | "inputs" | "output">;

export interface ClosureExpectation {
  signature: ExpectedSignature | null;
  kind: ClosureKind | null;
  /** The signature comes from an `AsyncFn` bound, so its output is that of the future. */
  isAsync: boolean;
}

/** The pending obligations whose self type is the variable, and what follows from them. */
function predicatesOn(checker: Checker, variable: Type): Predicate[] {
  const isAbout = (predicate: Predicate): boolean =>
    (predicate.kind === "trait" || predicate.kind === "projection") &&
    shallowResolve(checker.infer, typeAt(predicate.args, 0)) === variable;
  const pending = pendingObligations(checker.fulfillment).map(({ predicate }) => predicate);
  return elaborate(checker.cx, pending.filter(isAbout)).filter(isAbout);
}

function kindOf({ cx }: Checker, trait: Definition | null): ClosureKind | null {
  return CLOSURE_KINDS.find((kind) => trait === cx.lang(kind) || trait === cx.lang(`async_${kind}`)) ?? null;
}

function fromPredicates(checker: Checker, variable: Type): ClosureExpectation {
  const found: ClosureExpectation = { signature: null, kind: null, isAsync: false };
  for (const predicate of predicatesOn(checker, variable)) {
    const kind = predicate.kind === "trait" ? kindOf(checker, predicate.trait) : null;
    if (kind && (!found.kind || CLOSURE_KINDS.indexOf(kind) < CLOSURE_KINDS.indexOf(found.kind))) found.kind = kind;
    if (predicate.kind !== "projection" || predicate.def.name !== "Output" || !kindOf(checker, predicate.def.parent))
      continue;
    const inputs = resolve(checker.infer, typeAt(predicate.args, 1));
    const output = resolve(checker.infer, predicate.type);
    if (found.signature || inputs.kind !== "tuple" || mentions(inputs, variable) || mentions(output, variable))
      continue;
    found.signature = { bound: predicate.bound, inputs: inputs.elements, output };
    found.isAsync = predicate.def !== checker.cx.lang("fn_once_output");
  }
  return found;
}

export function deduceClosure(checker: Checker, expected: Type | null): ClosureExpectation {
  if (expected?.kind === "infer") return fromPredicates(checker, expected);
  if (expected?.kind === "fnPointer") return { signature: expected.signature, kind: "fn", isAsync: false };
  if (expected?.kind !== "dyn") return { signature: null, kind: null, isAsync: false };
  const projection = expected.projections.find(({ def }) => def === checker.cx.lang("fn_once_output"));
  const inputs = projection && shallowResolve(checker.infer, typeAt(projection.args, 0));
  const signature =
    projection && inputs?.kind === "tuple"
      ? { bound: expected.bound, inputs: inputs.elements, output: projection.type }
      : null;
  return { signature, kind: kindOf(checker, expected.principal?.trait ?? null), isAsync: false };
}

/** The output that a bound such as `impl Future<Output = u8>` demands of an `async` block. */
export function deduceFutureOutput(checker: Checker, expected: Type | null): Type | null {
  for (const predicate of expected?.kind === "infer" ? predicatesOn(checker, expected) : []) {
    if (predicate.kind === "projection" && predicate.def === checker.cx.lang("future_output")) return predicate.type;
  }
  return null;
}
