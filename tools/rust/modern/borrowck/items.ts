/** Checks the lifetimes in declarations: that written types are well-formed, and that an impl keeps its trait's promises. */
import type { Span } from "../../common/span.ts";
import {
  fieldTypesOf,
  genericsOf,
  identityArgs,
  implTraitRef,
  itemBoundsOf,
  ownPredicatesOf,
  predicatesOf,
  signatureOf,
  typeOf,
  wellFormedPredicates,
} from "../collect/collect.ts";
import { at, type Diagnostic } from "../diagnostics/diagnostic.ts";
import { findMember, implOf, isAssociated } from "../hir/definitions.ts";
import type { AliasDef, AssociatedDef, ConstDef, Definition, FunctionDef, ImplDef } from "../hir/hir.ts";
import { paramEnvFrom, paramEnvOf } from "../traits/traits.ts";
import { flagsOf, predicateParts } from "../types/children.ts";
import type { Context } from "../types/context.ts";
import {
  foldPredicate,
  foldSignature,
  instantiateSignature,
  substitute,
  substitutePredicate,
  substitution,
} from "../types/fold.ts";
import { predicateText, typeText } from "../types/print.ts";
import { type GenericArg, type GenericArgs, HAS_ERROR, HAS_OPAQUE, type Predicate, type Type } from "../types/type.ts";
import { assumeHeader, assumeWritten, declareLifetimes, enterItem } from "./constraints/signature.ts";
import { constraintPath } from "./regions/blame.ts";
import { type Cause, createRegions, hasRegions, idOf, liberation, newRegion, type Regions } from "./regions/graph.ts";
import { normalizeWithRegions } from "./regions/normalize.ts";
import { asOutlives, requireTypeOutlives, wellFormedOutlives } from "./regions/outlives.ts";
import { prove } from "./regions/prove.ts";
import { subtype } from "./regions/relate.ts";
import { failedTypeTests, liftOverPlaceholders, placeholderViolations, universalViolations } from "./regions/solve.ts";
import { placeholderError, typeTestError } from "./reports/region-errors.ts";

/** What to report if a check fails. `coversAll` also claims the failures that have errors of their own elsewhere. */
type Failure = Diagnostic & {
  coversAll?: boolean;
  /** Replaces the code where the conflict runs through a lifetime that was left to inference. */
  codeIfInferred?: string | null;
};

/** Runs one check and then forgets its constraints, so that the next starts afresh. Tells whether it passed. */
function check(regions: Regions, failure: Failure, constrain: (cause: Cause) => void): boolean {
  constrain({ category: "predicate", span: failure.span });
  liftOverPlaceholders(regions);
  const [test] = failedTypeTests(regions);
  const [placeholder] = placeholderViolations(regions);
  const specific = (test && typeTestError(regions, test)) ?? (placeholder && placeholderError(regions, placeholder));
  const { coversAll, codeIfInferred, ...general } = failure;
  const [violation] = universalViolations(regions);
  const hasFailed = Boolean(specific ?? violation);
  const isInferred = violation && constraintPath(regions, violation.longer, violation.shorter).length > 1;
  if (isInferred && codeIfInferred !== undefined) general.code = codeIfInferred;
  if (hasFailed) regions.cx.error(specific && !coversAll ? specific : general);
  regions.typeTests = [];
  regions.outgoing = regions.outgoing.map(() => []);
  regions.normalForms.clear();
  return !hasFailed;
}

function outlivesFailure(longer: GenericArg, span: Span): Failure {
  if (longer.kind === "region") return { code: "E0478", message: "lifetime bound not satisfied", span };
  return { code: "E0477", message: `the type \`${typeText(longer)}\` does not fulfill the required lifetime`, span };
}

function checkPredicate(regions: Regions, written: Predicate, span: Span): void {
  const outlives = asOutlives(written);
  const message = `\`${predicateText(written)}\` does not hold for these lifetimes`;
  const failure = outlives ? outlivesFailure(outlives.longer, span) : { code: "E0308", message, span };
  check(regions, failure, (cause) => prove(regions, foldPredicate(written, liberation(regions)), cause));
}

function checkOutlives(regions: Regions, written: Type, span: Span): void {
  const type = liberation(regions).type(written);
  for (const { longer, shorter, within } of wellFormedOutlives(regions.cx, type)) {
    const message = `in type \`${typeText(written)}\`, reference has a longer lifetime than the data it references`;
    const failure = within.kind === "ref" ? { code: "E0491", message, span } : outlivesFailure(longer, span);
    if (!check(regions, failure, (cause) => requireTypeOutlives(regions, longer, idOf(shorter), cause))) return;
  }
}

function checkType(regions: Regions, written: Type, span: Span): void {
  if (written.flags & HAS_ERROR) return;
  checkOutlives(regions, written, span);
  for (const predicate of wellFormedPredicates(regions.cx, written, span)) {
    if (!asOutlives(predicate)) checkPredicate(regions, predicate, span);
  }
}

function enter(cx: Context, def: Definition): Regions {
  const regions = createRegions(cx, paramEnvOf(cx, def));
  enterItem(regions, def);
  return regions;
}

export function checkItemRegions(cx: Context, def: Definition): void {
  // What a derive writes is right by construction.
  if (def.span.file.isLibrary && !def.crate.isLibrary) return;
  checkClauses(cx, def);
  if (def.kind === "adt") {
    const regions = enter(cx, def);
    for (const variant of def.item().variants) {
      const types = fieldTypesOf(cx, variant);
      for (const [index, field] of variant.item().fields.entries())
        checkType(regions, at(types, index), field.type.span);
    }
  } else if (def.kind === "impl") checkImplHeader(cx, def);
  else if (def.kind === "function" || def.kind === "alias" || def.kind === "const") checkMember(cx, def);
}

/** The types in where-clauses get no implied bounds of their own. */
function checkClauses(cx: Context, def: Definition): void {
  const written = ownPredicatesOf(cx, def).flatMap((clause) =>
    predicateParts(clause).flatMap((type) => (type.kind === "region" || !hasRegions(type) ? [] : [{ type, clause }])),
  );
  if (written.length === 0 || (def.kind === "alias" && !isAssociated(def))) return;
  const regions = enter(cx, def);
  const signature = def.kind === "function" ? signatureOf(cx, def) : null;
  for (const type of signature ? [...signature.inputs, signature.output] : []) assumeWritten(regions, type, def);
  for (const { type, clause } of written) checkOutlives(regions, type, clause.span);
}

function checkImplHeader(cx: Context, impl: ImplDef): void {
  const header = implTraitRef(cx, impl);
  if (!header || flagsOf(header.args) & HAS_ERROR || impl.item().isNegative) return;
  const regions = enter(cx, impl);
  const { selfType, trait } = impl.item();
  for (const clause of predicatesOf(cx, header.trait)) {
    if (clause.kind === "trait" && clause.trait === header.trait) continue;
    const predicate = substitutePredicate(clause, header.args);
    const isAboutSelf = clause.kind !== "regionOutlives";
    checkPredicate(regions, predicate, isAboutSelf ? selfType.span : (trait?.span ?? impl.span));
  }
}

function checkMember(cx: Context, member: AssociatedDef): void {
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
  checkType(regions, typeOf(cx, alias), span);
  for (const bound of itemBoundsOf(cx, declared)) checkPredicate(regions, substitutePredicate(bound, args), span);
}
