import {
  genericsOf,
  identityArgs,
  implTraitRef,
  itemBoundsOf,
  ownPredicatesOf,
  predicatesOf,
  signatureOf,
  typeOf,
} from "../../collect/collect.ts";
import { findMember, implOf } from "../../hir/definitions.ts";
import type { AliasDef, AssociatedDef, ConstDef, FunctionDef } from "../../hir/hir.ts";
import { paramEnvFrom, paramEnvOf } from "../../traits/traits.ts";
import { flagsOf } from "../../types/children.ts";
import type { Context } from "../../types/context.ts";
import {
  foldPredicate,
  foldSignature,
  instantiateSignature,
  substitute,
  substitutePredicate,
  substitution,
} from "../../types/fold.ts";
import { type GenericArg, type GenericArgs, HAS_ERROR, HAS_OPAQUE, type Type } from "../../types/type.ts";
import { assumeHeader, assumeWritten, declareLifetimes } from "../constraints/signature.ts";
import { createRegions, liberation, newRegion, type Regions } from "../regions/graph.ts";
import { normalizeWithRegions } from "../regions/normalize.ts";
import { prove } from "../regions/prove.ts";
import { subtype } from "../regions/relate.ts";
import { check, checkPredicate, checkType, enter, type Failure } from "./check.ts";

export function checkMember(cx: Context, member: AssociatedDef): void {
  const impl = implOf(member);
  const header = impl && implTraitRef(cx, impl);
  const declared = header && findMember(header.trait, member.name, member.kind === "alias" ? "type" : "value");
  if (!impl || !header || declared?.kind !== member.kind || flagsOf(header.args) & HAS_ERROR) return;
  const own = identityArgs(cx, member).slice(genericsOf(cx, impl).params.length);
  const args = [...header.args, ...own];
  const params = genericsOf(cx, declared).params;
  // Members whose parameters do not correspond are reported where their types are compared.
  const corresponds = (arg: GenericArg, index: number): boolean =>
    (arg.kind === "region") === (params[index]?.kind === "lifetime");
  if (args.length !== params.length || !args.every(corresponds)) return;
  const promised = ownPredicatesOf(cx, declared).map((clause) => substitutePredicate(clause, args));
  const regions = createRegions(
    cx,
    promised.length > 0 ? paramEnvFrom(cx, [...predicatesOf(cx, impl), ...promised]) : paramEnvOf(cx, impl),
  );
  declareLifetimes(regions, [...genericsOf(cx, member).params, ...genericsOf(cx, declared).lateBound]);
  assumeHeader(regions, member);
  if (member.kind === "function" && declared.kind === "function") compareMethod(regions, member, declared, args);
  if (member.kind === "alias" && declared.kind === "alias") checkAssociatedType(cx, member, declared, args);
  if (member.kind === "const" && declared.kind === "const") compareConstant(regions, member, declared, args);
  for (const clause of ownPredicatesOf(cx, member)) {
    const failure = {
      code: "E0276",
      message: "impl has stricter requirements than trait",
      span: clause.span,
      coversAll: true,
    };
    check(regions, failure, (cause) => prove(regions, foldPredicate(clause, liberation(regions)), cause));
  }
}

/** The impl's method must accept all that the trait's accepts, and return no less. */
function compareMethod(regions: Regions, method: FunctionDef, declared: FunctionDef, args: GenericArgs): void {
  const { cx } = regions;
  const promised = foldSignature(signatureOf(cx, declared), substitution(args));
  const inputs = promised.inputs.map((input) => assumeWritten(regions, input, method));
  const output = assumeWritten(regions, promised.output, method);
  const failure: Failure = {
    code: "E0308",
    message: "method not compatible with trait",
    span: method.span,
    label: "lifetime mismatch",
    codeIfInferred: null,
    notes: declared.crate.isLibrary ? [] : [{ span: declared.span, text: "the trait declares it here" }],
    coversAll: true,
  };
  check(regions, failure, (cause) => {
    const actual = instantiateSignature(foldSignature(signatureOf(cx, method), liberation(regions)), () =>
      newRegion(regions),
    );
    for (const [index, input] of inputs.entries()) {
      const accepted = actual.inputs[index];
      if (accepted) subtype(regions, input, normalizeWithRegions(regions, accepted, cause), cause);
    }
    if (!(promised.output.flags & HAS_OPAQUE))
      subtype(regions, normalizeWithRegions(regions, actual.output, cause), output, cause);
  });
}

function compareConstant(regions: Regions, constant: ConstDef, declared: ConstDef, args: GenericArgs): void {
  const { cx } = regions;
  const failure = {
    code: "E0308",
    message: "const not compatible with trait",
    span: constant.item().type.span,
    coversAll: true,
  };
  check(regions, failure, (cause) => {
    const normal = (type: Type): Type => normalizeWithRegions(regions, liberation(regions).type(type), cause);
    subtype(regions, normal(typeOf(cx, constant)), normal(substitute(typeOf(cx, declared), args)), cause);
  });
}

function checkAssociatedType(cx: Context, alias: AliasDef, declared: AliasDef, args: GenericArgs): void {
  const regions = enter(cx, alias);
  const span = alias.item().type?.span ?? alias.span;
  checkType(regions, typeOf(cx, alias), alias.item().generics.params.length > 0 ? alias.span : span);
  for (const bound of itemBoundsOf(cx, declared)) checkPredicate(regions, substitutePredicate(bound, args), span);
}
