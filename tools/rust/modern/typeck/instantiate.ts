/** What follows from using an item with some generic arguments: its predicates must hold, and it must be stable. */
import type { Span } from "../../common/span.ts";
import { genericsOf, predicatesOf, signatureOf } from "../collect/collect.ts";
import { hasAttribute } from "../hir/attributes.ts";
import type { Definition, Expression, Pattern, Segment } from "../hir/hir.ts";
import { flagsOf, predicateParts, walkType } from "../types/children.ts";
import { substitutePredicate } from "../types/fold.ts";
import {
  type GenericArgs,
  HAS_BOUND_REGION,
  HAS_FREE_REGION,
  type Predicate,
  type Type,
  type TypeOf,
} from "../types/type.ts";
import { type Checker, requirePredicate, requireWellFormed } from "./checker.ts";

/** Where an item is named, so that an unmet predicate can be blamed on the argument that brought the type in. */
export interface UseSite {
  span: Span;
  segment: Segment | null;
  /** Whether it is a path that may name a trait's item without a type. */
  omitsSelf: boolean;
  /** Of the call, by position in the signature. A method's receiver is null, since it is never blamed. */
  arguments: readonly (Expression | null)[];
}

function paramsIn(args: GenericArgs): TypeOf<"param">[] {
  const params: TypeOf<"param">[] = [];
  for (const arg of args) {
    walkType(arg, (part) => {
      if (part.kind === "param") params.push(part);
      return part.kind !== "projection";
    });
  }
  return params;
}

function writtenArgumentFor(
  checker: Checker,
  def: Definition,
  param: TypeOf<"param">,
  segment: Segment | null,
): Span | null {
  const { params, parentCount } = genericsOf(checker.cx, def);
  const own = params.slice(parentCount).filter(({ kind }) => kind !== "lifetime");
  const written = segment?.args[own.indexOf(param.param)];
  return written && written.kind !== "infer" ? written.span : null;
}

function blameSpan(checker: Checker, def: Definition, predicate: Predicate, site: UseSite): Span {
  if (checker.owner.crate.isLibrary || (def.kind !== "function" && def.kind !== "variant")) return site.span;
  const { inputs } = signatureOf(checker.cx, def);
  const params = paramsIn(predicate.kind === "projection" ? predicate.args : predicateParts(predicate));
  const [subject] = params;
  const written = subject && writtenArgumentFor(checker, def, subject, site.segment);
  if (written) return written;
  const ownFirst = [...params.filter(({ param }) => param.owner === def), ...params];
  for (const param of ownFirst) {
    const [only, another] = inputs.flatMap((input, index) => (paramsIn([input]).includes(param) ? [index] : []));
    if (only !== undefined) return (another === undefined && site.arguments[only]?.span) || site.span;
  }
  return site.span;
}

export function requirePredicatesOf(checker: Checker, def: Definition, args: GenericArgs, site: UseSite): void {
  for (const predicate of predicatesOf(checker.cx, def)) {
    if (predicate.kind !== "trait" && predicate.kind !== "projection") continue;
    // A path such as `Default::default` has its own code for a `Self` that stays unknown.
    const isOwnTrait = predicate.kind === "trait" && predicate.trait === def.parent && site.omitsSelf;
    const span = blameSpan(checker, def, predicate, site);
    requirePredicate(
      checker,
      substitutePredicate(predicate, args),
      span,
      isOwnTrait && span === site.span ? { code: "E0790" } : { calleeSpan: site.span },
    );
  }
}

export function requireWellFormedArgs(checker: Checker, args: GenericArgs, span: Span): void {
  for (const arg of args) if (arg.kind !== "region" && arg.kind !== "infer") requireWellFormed(checker, arg, span);
}

export function namesRegions(args: GenericArgs): boolean {
  return (flagsOf(args) & (HAS_FREE_REGION | HAS_BOUND_REGION)) !== 0;
}

/** The borrow checker needs what the user wrote only if it names a region. */
export function recordWrittenArgs(
  checker: Checker,
  node: Expression | Pattern,
  args: GenericArgs,
  selfType: Type | null,
): void {
  if (namesRegions(selfType ? [selfType, ...args] : args)) checker.results.writtenArgs.set(node, { args, selfType });
}

/** What the library's macros and the built-in derives write may use the library's unstable items. */
export function isUnstableAt({ owner }: Checker, def: Definition, span: Span): boolean {
  if (!def.crate.isLibrary || span.file.isLibrary || !hasAttribute(def, "unstable")) return false;
  return !(owner.parent && hasAttribute(owner.parent, "automatically_derived"));
}

export function checkStability(checker: Checker, def: Definition, span: Span): void {
  if (isUnstableAt(checker, def, span))
    checker.cx.error({ code: "E0658", span, message: `use of unstable library feature \`${def.name}\`` });
}

export function checkNotDestructor(checker: Checker, def: Definition, span: Span): void {
  if (def.parent !== checker.cx.lang("drop") || checker.owner.crate.isLibrary) return;
  checker.cx.error({
    code: "E0040",
    span,
    message: "explicit use of destructor method",
    label: "explicit destructor calls not allowed",
    help: "to drop a value early, pass it to the function `drop`",
  });
}
