/** Compares an impl's members with the trait's. Their lifetimes are compared by the borrow checker. */
import type { Span } from "../../common/span.ts";
import {
  genericsOf,
  identityArgs,
  itemBoundsOf,
  ownPredicatesOf,
  predicatesOf,
  signatureOf,
  typeOf,
} from "../collect/collect.ts";
import { at, required } from "../diagnostics/diagnostic.ts";
import type { AliasDef, AssociatedDef, ConstDef, FunctionDef } from "../hir/hir.ts";
import { newVariable, type ParamEnv, resolve, unify } from "../infer/infer.ts";
import { paramEnvFrom, paramEnvOf } from "../traits/traits.ts";
import type { Context } from "../types/context.ts";
import {
  type Folder,
  foldChildren,
  foldPredicate,
  keepRegion,
  substitute,
  substitutePredicate,
} from "../types/fold.ts";
import { predicateText, typeText } from "../types/print.ts";
import { type GenericArgs, HAS_OPAQUE, type Predicate, type TraitRef, type Type } from "../types/type.ts";
import { compareShapes } from "./member-shapes.ts";
import { type Prover, prove, unproved } from "./prover.ts";

/** A member of an impl with the trait's member, and the arguments that put the latter in terms of the former. */
interface Pair<Def> {
  member: Def;
  declared: Def;
  args: GenericArgs;
}

/** A member may assume its impl's bounds and those that the trait gave it, but not bounds of its own. */
function promisedEnv(cx: Context, { member, declared, args }: Pair<AssociatedDef>): ParamEnv {
  const promised = ownPredicatesOf(cx, declared).map((predicate) => substitutePredicate(predicate, args));
  return promised.length === 0
    ? paramEnvOf(cx, required(member.parent, "impl"))
    : paramEnvFrom(cx, [...predicatesOf(cx, required(member.parent, "impl")), ...promised]);
}

function checkNoStricterBounds(cx: Context, env: ParamEnv, member: AssociatedDef): void {
  for (const predicate of ownPredicatesOf(cx, member)) {
    const { span } = predicate;
    if (unproved(cx, env, (prover) => prover.require(predicate, span)).errors.every(({ kind }) => kind === "ambiguous"))
      continue;
    cx.error({
      code: "E0276",
      span,
      message: "impl has stricter requirements than trait",
      label: `impl has extra requirement \`${predicateText(predicate)}\``,
    });
  }
}

/** Where the trait returns `impl Trait`, the impl may return any type that meets the bounds. */
function withOpenOpaques(cx: Context, prover: Prover, declared: FunctionDef, output: Type, bounds: Predicate[]): Type {
  const opened = new Map<unknown, Type>();
  const folder: Folder = {
    type: (type) => {
      if (type.kind !== "opaque" || type.def.parent !== declared)
        return type.flags & HAS_OPAQUE ? foldChildren(type, folder) : type;
      const known = opened.get(type.def);
      if (known) return known;
      const variable = newVariable(prover.infer, type.def.span);
      opened.set(type.def, variable);
      bounds.push(
        ...itemBoundsOf(cx, type.def).map((bound) => foldPredicate(substitutePredicate(bound, type.args), folder)),
      );
      return variable;
    },
    region: keepRegion,
  };
  return folder.type(output);
}

/** What the caller gets after `.await`, for an `async fn`. */
function awaitedOutput(cx: Context, def: FunctionDef): Type {
  const { output } = signatureOf(cx, def);
  const bound =
    output.kind === "opaque" ? itemBoundsOf(cx, output.def).find(({ kind }) => kind === "projection") : undefined;
  return output.kind === "opaque" && bound?.kind === "projection" ? substitute(bound.type, output.args) : output;
}

function compareSignatures(cx: Context, prover: Prover, { member, declared, args }: Pair<FunctionDef>): void {
  const written = member.item();
  const own = signatureOf(cx, member);
  const promised = signatureOf(cx, declared);
  const message = `method \`${member.name}\` has an incompatible type for trait`;
  function agree(expectedType: Type, foundType: Type, span: Span, code = "E0053"): boolean {
    const expected = prover.normalized(expectedType, span);
    const found = prover.normalized(foundType, span);
    if (unify(prover.infer, expected, found)) return true;
    const label = `expected \`${typeText(resolve(prover.infer, expected))}\`, found \`${typeText(resolve(prover.infer, found))}\``;
    cx.error({ code, span, message, label, notes: [{ span: declared.span, text: "declared like this in the trait" }] });
    return false;
  }
  if ((own.isUnsafe && !promised.isUnsafe) || own.abi !== promised.abi) {
    cx.error({
      code: "E0053",
      span: member.span,
      message,
      label: own.abi === promised.abi ? "expected safe fn, found unsafe fn" : `expected "${promised.abi}" fn`,
    });
  }
  if (
    !own.inputs.every((input, index) =>
      agree(substitute(at(promised.inputs, index), args), input, at(written.inputs, index).span),
    )
  )
    return;
  const span = written.output?.span ?? member.span;
  const areBothAsync = written.isAsync && declared.item().isAsync;
  const bounds: Predicate[] = [];
  const expected = withOpenOpaques(
    cx,
    prover,
    declared,
    substitute(areBothAsync ? awaitedOutput(cx, declared) : promised.output, args),
    bounds,
  );
  if (declared.item().isAsync && !written.isAsync && own.output.kind !== "opaque" && own.output.kind !== "adt") {
    cx.error({ code: null, span: member.span, message: "method should be `async` or a future, but it is synchronous" });
  } else if (
    agree(expected, areBothAsync ? awaitedOutput(cx, member) : own.output, span, areBothAsync ? "E0271" : "E0053")
  ) {
    for (const bound of bounds) prover.require(bound, span);
  }
}

function compareConstants(cx: Context, prover: Prover, { member, declared, args }: Pair<ConstDef>): void {
  const { span } = member.item().type;
  const expected = prover.normalized(substitute(typeOf(cx, declared), args), span);
  const found = prover.normalized(typeOf(cx, member), span);
  if (unify(prover.infer, expected, found)) return;
  const message = `implemented const \`${member.name}\` has an incompatible type for trait`;
  cx.error({ code: "E0326", span, message, label: `expected \`${typeText(expected)}\`, found \`${typeText(found)}\`` });
}

function requireDeclaredBounds(cx: Context, prover: Prover, { member, declared, args }: Pair<AliasDef>): void {
  const span = member.item().type?.span ?? member.span;
  const projection = substitute(typeOf(cx, declared), args);
  const folder: Folder = {
    type: (type) => (type === projection ? typeOf(cx, member) : foldChildren(type, folder)),
    region: keepRegion,
  };
  for (const bound of itemBoundsOf(cx, declared))
    prover.require(foldPredicate(substitutePredicate(bound, args), folder), span);
}

export function compareMember(cx: Context, traitRef: TraitRef, member: AssociatedDef, declared: AssociatedDef): void {
  const difference = member.kind !== "const" && declared.kind !== "const" ? compareShapes(cx, member, declared) : null;
  if (difference) {
    cx.error({ ...difference, notes: [{ span: declared.span, text: "declared like this in the trait" }] });
    return;
  }
  const args = [...traitRef.args, ...identityArgs(cx, member).slice(genericsOf(cx, member).parentCount)];
  const env = promisedEnv(cx, { member, declared, args });
  checkNoStricterBounds(cx, env, member);
  prove(cx, env, (prover) => {
    if (member.kind === "function" && declared.kind === "function")
      compareSignatures(cx, prover, { member, declared, args });
    if (member.kind === "const" && declared.kind === "const") compareConstants(cx, prover, { member, declared, args });
    if (member.kind === "alias" && declared.kind === "alias")
      requireDeclaredBounds(cx, prover, { member, declared, args });
  });
}
