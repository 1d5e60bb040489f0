/** Drops what is left of a place that may have been moved, as a whole or in parts. */
import type { Span } from "../../../common/span.ts";
import { required } from "../../diagnostics/diagnostic.ts";
import type { VariantDef } from "../../hir/hir.ts";
import type { ParamEnv } from "../../infer/infer.ts";
import { needsDrop } from "../../traits/traits.ts";
import { instantiatedFieldTypes, isBoxType } from "../../typeck/captures/fields.ts";
import type { Context } from "../../types/context.ts";
import { arrayType, constType, intType, refType, typeAt, UNIT } from "../../types/intern.ts";
import type { Type, TypeOf } from "../../types/type.ts";
import { type BitSet, hasBit } from "../dataflow/bit-set.ts";
import { childPath, findSubpath, type MovePath } from "../dataflow/move-paths.ts";
import type { BlockId, MirBody, Place, Projection, Statement, Terminator } from "../mir.ts";
import { addTemporary, copyOf, moveOf, placeType, project } from "../places.ts";
import { functionConstant } from "../thir/lowering.ts";
import { upvarTypesOf } from "../thir/values.ts";

export interface DropSite {
  cx: Context;
  env: ParamEnv;
  body: MirBody;
  span: Span;
  maybeInitialized: BitSet;
  maybeUninitialized: BitSet;
  flagOf: (path: MovePath) => Place;
}

/** Where to go on after a drop, and where if it panics. */
export interface Continuation {
  next: BlockId;
  unwind: BlockId | null;
  isCleanup: boolean;
}

/** Emits the drop of one part, and gives the block at which it starts. */
type Step = (after: Continuation) => BlockId;

export function dropStyle(site: DropSite, path: MovePath): "dead" | "static" | "dynamic" {
  if (!findSubpath(path, ({ index }) => hasBit(site.maybeInitialized, index))) return "dead";
  return findSubpath(path, ({ index }) => hasBit(site.maybeUninitialized, index)) ? "dynamic" : "static";
}

export function dropPath(site: DropSite, path: MovePath, after: Continuation): BlockId {
  const style = dropStyle(site, path);
  if (style === "dead") return after.next;
  if (style === "static" || path.children.length === 0) return dropWhole(site, path.place, path, after);
  const type = placeType(site.body, path.place);
  if (type.kind === "adt" && type.def.item().keyword === "enum") return dropEnum(site, path, type, after);
  const steps = partSteps(site, path, partsOf(site, path, type));
  if (isBoxType(site.cx, type))
    steps.push((rest) => ifInitialized(site, path, rest, () => freeBox(site, path.place, rest)));
  return ladder(site, steps, after);
}

function addBlock(site: DropSite, isCleanup: boolean, terminator: Terminator, statements: Statement[] = []): BlockId {
  return site.body.blocks.push({ statements, terminator, isCleanup }) - 1;
}

/** Tests the path itself, whatever was moved out of its parts. */
function ifInitialized(site: DropSite, path: MovePath, after: Continuation, emit: () => BlockId): BlockId {
  if (!hasBit(site.maybeInitialized, path.index)) return after.next;
  const otherwise = emit();
  if (!hasBit(site.maybeUninitialized, path.index) || otherwise === after.next) return otherwise;
  const cases = [{ value: 0n, target: after.next }];
  return addBlock(site, after.isCleanup, {
    kind: "switch",
    value: copyOf(site.flagOf(path)),
    cases,
    otherwise,
    span: site.span,
  });
}

/** `place` is that of `owner`, or a part of it that is never moved alone. */
function dropWhole(site: DropSite, place: Place, owner: MovePath, after: Continuation): BlockId {
  const { next, unwind, isCleanup } = after;
  return ifInitialized(site, owner, after, () =>
    addBlock(site, isCleanup, { kind: "drop", place, isReplace: false, target: next, unwind, span: site.span }),
  );
}

function fieldsOf(types: readonly Type[]): Projection[] {
  return types.map((type, index) => ({ kind: "field", index, type }));
}

function variantFields({ cx, env }: DropSite, variant: VariantDef, type: TypeOf<"adt">): Projection[] {
  return fieldsOf(instantiatedFieldTypes(cx, env, variant, type.args));
}

function partsOf(site: DropSite, path: MovePath, type: Type): Projection[] {
  switch (type.kind) {
    case "tuple":
      return fieldsOf(type.elements);
    case "adt":
      if (isBoxType(site.cx, type)) return [{ kind: "deref", type: typeAt(type.args, 0) }];
      return type.def.item().variants.flatMap((variant) => variantFields(site, variant, type));
    case "array":
      return arrayParts(path, type);
    default:
      return fieldsOf(upvarTypesOf(type));
  }
}

/** The elements that are moved alone, and the runs between them. rustc drops these parts from last to first. */
function arrayParts(path: MovePath, { element, length }: TypeOf<"array">): Projection[] {
  const minLength = Number(required(length.kind === "const" ? length.value : null, "length of an array"));
  const steps = path.children.map((child) => child.place.projections.at(-1));
  const offsets = steps.flatMap((step) => (step?.kind === "constantIndex" ? [step.offset] : []));
  const parts: Projection[] = [];
  let from = 0;
  for (const to of [...offsets.sort((a, b) => a - b), minLength]) {
    if (from < to)
      parts.push({ kind: "subslice", from, to, fromEnd: false, type: arrayType(element, constType(to - from)) });
    if (to < minLength) parts.push({ kind: "constantIndex", offset: to, minLength, fromEnd: false, type: element });
    from = to + 1;
  }
  return parts.reverse();
}

function partSteps(site: DropSite, path: MovePath, parts: readonly Projection[]): Step[] {
  return parts
    .filter((part) => needsDrop(site.cx, site.env, part.type))
    .map((part) => {
      const child = childPath(path, part);
      return (after) =>
        child ? dropPath(site, child, after) : dropWhole(site, project(path.place, part), path, after);
    });
}

/** Runs the steps in order. If one panics, those after it still run, as cleanup. */
function ladder(site: DropSite, steps: readonly Step[], after: Continuation): BlockId {
  const { isCleanup } = after;
  let { next, unwind } = after;
  for (const step of steps.toReversed()) {
    next = step({ next, unwind, isCleanup });
    if (isCleanup || step === steps[0]) continue;
    unwind = step({
      next: unwind ?? addBlock(site, true, { kind: "resume", span: site.span }),
      unwind: null,
      isCleanup: true,
    });
  }
  return next;
}

function dropEnum(site: DropSite, path: MovePath, type: TypeOf<"adt">, after: Continuation): BlockId {
  const variants = type.def.item().variants.map((variant) => ({
    variant,
    child: childPath(path, { kind: "downcast", variant, type }),
  }));
  const dropVariant = ({ variant, child }: (typeof variants)[number]): BlockId => {
    const fields = variantFields(site, variant, type);
    if (child) return ladder(site, partSteps(site, child, fields), after);
    const isTrivial = !fields.some((field) => needsDrop(site.cx, site.env, field.type));
    return isTrivial ? after.next : dropWhole(site, path.place, path, after);
  };
  // Where a field was moved on every path, the value can only have that field's variant.
  const known = variants.find(
    ({ child }) => child && findSubpath(child, ({ index }) => !hasBit(site.maybeInitialized, index)),
  );
  if (known) return dropVariant(known);
  return ifInitialized(site, path, after, () => {
    const { span } = site;
    const cases = variants.map((entry, index) => ({ value: BigInt(index), target: dropVariant(entry) }));
    const place = addTemporary(site.body, intType("u32"), span);
    const read: Statement = { kind: "assign", place, value: { kind: "variantIndex", place: path.place }, span };
    return addBlock(
      site,
      after.isCleanup,
      { kind: "switch", value: copyOf(place), cases, otherwise: after.next, span },
      [read],
    );
  });
}

/** The `Drop` impl of `Box` frees the memory and leaves the contents alone. */
function freeBox(site: DropSite, box: Place, { next, unwind, isCleanup }: Continuation): BlockId {
  const { cx, body, span } = site;
  const type = placeType(body, box);
  const def = required(
    cx
      .lang("drop")
      .item()
      .members.find((member) => member.kind === "function"),
    "Drop::drop",
  );
  const reference = addTemporary(body, refType(type, true), span);
  const call: Terminator = {
    kind: "call",
    callee: functionConstant({ def, args: [type] }, span),
    args: [moveOf(reference)],
    destination: addTemporary(body, UNIT, span),
    target: next,
    unwind,
    functionSpan: span,
    source: "call",
    span,
  };
  const borrow: Statement = {
    kind: "assign",
    place: reference,
    value: { kind: "ref", borrow: "mutable", place: box },
    span,
  };
  return addBlock(site, isCleanup, call, [borrow]);
}
