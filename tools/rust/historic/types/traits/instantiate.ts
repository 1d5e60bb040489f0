/** From the generic code that was checked to the concrete code that runs. */
import { bug, present } from "../../diagnostics/errors.ts";
import type { FunctionDefinition, Program } from "../../resolve/definitions.ts";
import { genericsOf } from "../declarations/generics.ts";
import { type Substitution, substitute, substituteReference, substitutionOf } from "../substitute.ts";
import type { Evidence, Generics, Instantiation, TraitReference } from "../type.ts";
import { referenceKey } from "../type-key.ts";
import { methodNamed } from "./impl-index.ts";
import { selectConcrete } from "./select.ts";

/** `inner` occurs in a definition with these `generics`, which is itself instantiated with `outer`. */
export function substituteInstantiation(inner: Instantiation, generics: Generics, outer: Instantiation): Instantiation {
  return mapInstantiation(inner, substitutionOf(generics, outer.types), outer.evidence);
}

function mapInstantiation(inner: Instantiation, substitution: Substitution, bounds: Evidence[]): Instantiation {
  return {
    types: inner.types.map((type) => substitute(type, substitution)),
    evidence: inner.evidence.map((evidence) => mapEvidence(evidence, substitution, bounds)),
  };
}

function mapEvidence(evidence: Evidence, substitution: Substitution, bounds: Evidence[]): Evidence {
  switch (evidence.kind) {
    case "impl":
      return { ...evidence, instantiation: mapInstantiation(evidence.instantiation, substitution, bounds) };
    case "bound":
      return present(bounds[evidence.index], "the evidence for a bound");
    case "supertrait":
      return evidenceForSupertrait(
        mapEvidence(evidence.of, substitution, bounds),
        substituteReference(evidence.reference, substitution),
      );
    case "object":
      return evidence;
  }
}

/** Why `reference` holds, given `evidence` for a trait that inherits from it. */
export function evidenceForSupertrait(evidence: Evidence, reference: TraitReference): Evidence {
  if (evidence.kind === "object") return evidence;
  return { kind: "supertrait", of: evidence.kind === "supertrait" ? evidence.of : evidence, reference };
}

export type MethodTarget =
  | { kind: "static"; definition: FunctionDefinition; instantiation: Instantiation }
  /** The receiver is an object, which knows the method. */
  | { kind: "dynamic" };

/** The code that a call runs. No type parameter may be left in `instantiation`. Any function may be passed. */
export function resolveMethod(
  program: Program,
  method: FunctionDefinition,
  instantiation: Instantiation,
): MethodTarget {
  const { owner } = method;
  if (owner?.kind !== "trait") return { kind: "static", definition: method, instantiation };
  const [given, ...rest] = instantiation.evidence;
  const evidence = given?.kind === "supertrait" ? selectConcrete(program, given.reference) : given;
  if (evidence?.kind === "object") return { kind: "dynamic" };
  if (evidence?.kind !== "impl") return bug(`no impl is known for the method ${method.name}`);

  const definition = methodNamed(evidence.impl, method.name);
  if (!definition) {
    return { kind: "static", definition: method, instantiation: { ...instantiation, evidence: [evidence, ...rest] } };
  }
  const ownTypes = instantiation.types.slice(genericsOf(owner).parameters.length);
  const types = [...evidence.instantiation.types, ...ownTypes];
  const inherited = evidence.instantiation.evidence;
  const offered = concreteBounds(method, instantiation.types).map(referenceKey);
  // An impl may list a method's bounds in another order than its trait does, or ask for a supertrait instead.
  const own = concreteBounds(definition, types)
    .slice(inherited.length)
    .map((bound) => instantiation.evidence[offered.lastIndexOf(referenceKey(bound))] ?? selectConcrete(program, bound));
  return { kind: "static", definition, instantiation: { types, evidence: [...inherited, ...own] } };
}

function concreteBounds(definition: FunctionDefinition, types: Instantiation["types"]): TraitReference[] {
  const generics = genericsOf(definition);
  const substitution = substitutionOf(generics, types);
  return generics.bounds.map((bound) => substituteReference(bound, substitution));
}
