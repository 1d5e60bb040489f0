/** The universal regions of an item or closure, and what may be assumed of them. */
import { genericsOf, implTraitRef, signatureOf, typeOf } from "../../collect/collect.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import { implOf, typeckRoot } from "../../hir/definitions.ts";
import type { ClosureDef, Definition, GenericParam } from "../../hir/hir.ts";
import { ENVIRONMENT_LOCAL, type MirBody, RETURN_LOCAL } from "../../mir/mir.ts";
import { binderInstantiation } from "../../types/fold.ts";
import { refType } from "../../types/intern.ts";
import type { Region, Type } from "../../types/type.ts";
import { idOf, liberation, newRegion, type RegionInfo, type Regions, renumber } from "../regions/graph.ts";
import { normalizeWithRegions } from "../regions/normalize.ts";
import { assumeClauses, assumeWellFormed } from "../regions/outlives.ts";
import type { BodySignature } from "./state.ts";

const EXTERNAL: RegionInfo = { kind: "universal", param: null, isExternal: true };

export function declareLifetimes(regions: Regions, params: readonly GenericParam[], isExternal = false): void {
  for (const param of params) {
    if (param.kind === "lifetime")
      regions.named.set(param, newRegion(regions, { kind: "universal", param, isExternal }));
  }
}

/** Assumes that a type in the item's header or signature is well-formed, and gives it in normal form. */
export function assumeWritten(regions: Regions, written: Type, owner: Definition): Type {
  const type = liberation(regions).type(written);
  assumeWellFormed(regions, type);
  const normalized = normalizeWithRegions(regions, type, { category: "internal", span: owner.span });
  if (normalized !== type) assumeWellFormed(regions, normalized);
  return normalized;
}

/** Assumes the where-clauses, and what the header of an impl implies. The lifetimes are already declared. */
export function assumeHeader(regions: Regions, def: Definition): void {
  assumeClauses(regions);
  const impl = def.kind === "impl" ? def : implOf(def);
  if (!impl) return;
  for (const arg of implTraitRef(regions.cx, impl)?.args ?? [typeOf(regions.cx, impl)]) {
    if (arg.kind !== "region") assumeWritten(regions, arg, impl);
  }
}

export function enterItem(regions: Regions, def: Definition, isExternal = false): void {
  const { params, lateBound } = genericsOf(regions.cx, def);
  declareLifetimes(regions, [...params, ...lateBound], isExternal);
  assumeHeader(regions, def);
}

export function enterBody(regions: Regions, body: MirBody): BodySignature {
  const { owner } = body;
  const { cx } = regions;
  enterItem(regions, typeckRoot(owner), owner.kind === "closure");
  if (owner.kind === "closure") return enterClosure(regions, body, owner);
  const plain = { selfType: null, environment: null };
  if (owner.kind !== "function") {
    return { ...plain, inputs: [], output: assumeWritten(regions, typeOf(cx, owner), owner) };
  }
  const { inputs, output } = signatureOf(cx, owner);
  return {
    ...plain,
    inputs: inputs.map((input) => assumeWritten(regions, input, owner)),
    output: assumeWritten(regions, output, owner),
  };
}

function enterClosure(regions: Regions, body: MirBody, def: ClosureDef): BodySignature {
  for (let outer = def.parent; outer?.kind === "closure"; outer = outer.parent) {
    declareLifetimes(regions, outer.item().bound, true);
  }
  if (def.item().form === "constBlock") {
    const output = renumber(regions, at(body.locals, RETURN_LOCAL).type, EXTERNAL);
    return { inputs: [], output, selfType: null, environment: null };
  }
  const declared = at(body.locals, ENVIRONMENT_LOCAL).type;
  const selfType = renumber(regions, declared.kind === "ref" ? declared.target : declared, EXTERNAL);
  if (selfType.kind !== "closure" || selfType.signature.kind !== "fnPointer") {
    return {
      inputs: [selfType],
      output: selfType.kind === "coroutine" ? selfType.output : null,
      selfType,
      environment: null,
    };
  }
  const { signature } = selfType.signature;
  const local = (param: GenericParam | null): Region =>
    newRegion(regions, { kind: "universal", param, isExternal: false });
  const instantiation = binderInstantiation(signature.bound, (param) => {
    const region = local(param);
    if (def.item().bound.includes(param)) regions.named.set(param, region);
    return region;
  });
  const environment = declared.kind === "ref" ? local(null) : null;
  const receiver = environment && declared.kind === "ref" ? refType(selfType, declared.mutable, environment) : selfType;
  const inputs = [receiver, ...signature.inputs.map((input) => assumeWritten(regions, instantiation.type(input), def))];
  assumeWellFormed(regions, receiver);
  const output = assumeWritten(regions, instantiation.type(signature.output), def);
  // The future of an `async` closure may borrow from the closure and its arguments, which no output type can express.
  return {
    inputs,
    output: def.item().isAsync ? null : output,
    selfType,
    environment: environment && idOf(environment),
  };
}
