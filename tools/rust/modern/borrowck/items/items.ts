import {
  fieldTypesOf,
  implTraitRef,
  instantiatedPredicates,
  itemBoundsOf,
  ownPredicatesOf,
  predicatesOf,
  signatureOf,
  typeOf,
} from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { isAssociated } from "../../hir/definitions.ts";
import type { Definition, FunctionDef, ImplDef, OpaqueDef } from "../../hir/hir.ts";
import { paramEnvFrom } from "../../traits/traits.ts";
import { flagsOf, predicateParts } from "../../types/children.ts";
import type { Context } from "../../types/context.ts";
import { foldPredicate, instantiatePredicate, substitutePredicate } from "../../types/fold.ts";
import { predicateText } from "../../types/print.ts";
import { HAS_ERROR, HAS_PROJECTION } from "../../types/type.ts";
import { assumeWritten, enterItem } from "../constraints/signature.ts";
import { createRegions, hasEscapingRegion, hasRegions, liberation } from "../regions/graph.ts";
import { asOutlives } from "../regions/outlives.ts";
import { prove } from "../regions/prove.ts";
import { check, checkOutlives, checkPredicate, checkType, enter } from "./check.ts";
import { checkMember } from "./impl-members.ts";
import { checkRequiredBounds } from "./required-bounds.ts";

export function checkItemRegions(cx: Context, def: Definition): void {
  // What a derive writes is right by construction.
  if (def.span.file.isLibrary && !def.crate.isLibrary) return;
  checkClauses(cx, def);
  if (def.kind === "function") checkSignature(cx, def);
  if (def.kind === "opaque") checkCaptures(cx, def);
  if (def.kind === "adt") {
    const regions = enter(cx, def);
    for (const variant of def.item().variants) {
      const types = fieldTypesOf(cx, variant);
      for (const [index, field] of variant.item().fields.entries())
        checkType(regions, at(types, index), field.type.span);
    }
  } else if (def.kind === "impl") checkImplHeader(cx, def);
  else if (def.kind === "trait") checkRequiredBounds(cx, def);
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

/** A signature implies its outlives bounds, but an associated type in it still needs an impl for these lifetimes. */
function checkSignature(cx: Context, def: FunctionDef): void {
  const { inputs, output } = signatureOf(cx, def);
  const nodes = [...def.item().inputs, def.item().output];
  const types = [...inputs, output];
  if (!types.some((type) => type.flags & HAS_PROJECTION && hasRegions(type))) return;
  const regions = enter(cx, def);
  for (const type of types) assumeWritten(regions, type, def);
  for (const [index, type] of types.entries()) checkType(regions, type, nodes[index]?.span ?? def.span);
}

function checkCaptures(cx: Context, def: OpaqueDef): void {
  const bounds = itemBoundsOf(cx, def).map((bound) => instantiatePredicate(bound));
  if (!bounds.flatMap(predicateParts).some(hasEscapingRegion)) return;
  const message = "`impl Trait` cannot capture a higher-ranked lifetime from the type around it";
  cx.error({ code: "E0657", message, span: def.span });
}

function checkImplHeader(cx: Context, impl: ImplDef): void {
  const header = implTraitRef(cx, impl);
  if (!header || flagsOf(header.args) & HAS_ERROR || impl.item().isNegative) return;
  const regions = enter(cx, impl);
  const span = impl.item().trait?.span ?? impl.span;
  for (const clause of predicatesOf(cx, header.trait)) {
    if (clause.kind === "trait" && clause.trait === header.trait) continue;
    const predicate = foldPredicate(substitutePredicate(clause, header.args), liberation(regions));
    const failure = { code: "E0478", message: "lifetime bound not satisfied", span };
    if (asOutlives(predicate)) check(regions, failure, (cause) => prove(regions, predicate, cause));
    else checkPredicate(regions, predicate, span);
  }
  if (header.trait === cx.lang("drop")) checkDropImpl(cx, impl);
}

/** A destructor runs for every instance of its type, so it may ask no more of lifetimes than the type does. */
function checkDropImpl(cx: Context, impl: ImplDef): void {
  const self = typeOf(cx, impl);
  const demanded = predicatesOf(cx, impl).filter(asOutlives);
  if (self.kind !== "adt" || demanded.length === 0) return;
  const regions = createRegions(cx, paramEnvFrom(cx, instantiatedPredicates(cx, self.def, self.args)));
  enterItem(regions, impl);
  for (const clause of demanded) {
    const message = `\`Drop\` impl requires \`${predicateText(clause)}\` but the type it is implemented for does not`;
    const failure = { code: "E0367", message, span: clause.span, coversAll: true };
    check(regions, failure, (cause) => prove(regions, foldPredicate(clause, liberation(regions)), cause));
  }
}
