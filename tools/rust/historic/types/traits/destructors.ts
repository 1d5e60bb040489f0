import { memoize } from "../../../../collections/memoize.ts";
import { unsupported } from "../../diagnostics/errors.ts";
import type { AdtDefinition, FunctionDefinition, ImplDefinition, Program } from "../../resolve/definitions.ts";
import { languageItem } from "../../resolve/scopes.ts";
import { typeOfAdt } from "../declarations/fields.ts";
import { genericsOf } from "../declarations/generics.ts";
import { selfTypeOf } from "../declarations/impl-headers.ts";
import { substituteReference, substitutionOf } from "../substitute.ts";
import { type AdtType, type Evidence, type Instantiation, type Type, UNIT } from "../type.ts";
import { inlineContentsOf, judgeContents } from "./contents.ts";
import { concreteEnvironment } from "./environment.ts";
import { implsOfTrait, methodNamed, nominalHeadOf } from "./impl-index.ts";
import { emptyMatch, matchType } from "./match.ts";
import { selectForKnownTypes } from "./select.ts";

const dropImplsOf = memoize((program: Program) =>
  memoize((definition: AdtDefinition): ImplDefinition | null => {
    const drop = languageItem(program, "drop");
    const impls = drop?.kind === "trait" ? implsOfTrait(program, drop, [typeOfAdt(definition)]) : [];
    return impls.findLast((impl) => nominalHeadOf(selfTypeOf(impl)) === definition) ?? null;
  }),
);

export function declaresDestructor(program: Program, definition: AdtDefinition): boolean {
  return (definition.kind === "struct" && definition.destructor !== null) || dropImplsOf(program)(definition) !== null;
}

/** An enum could implement `Drop`, but that neither ran nor kept the enum from being copied. */
export function hasDestructor(program: Program, definition: AdtDefinition): boolean {
  return definition.kind === "struct" && declaresDestructor(program, definition);
}

export interface Destructor {
  definition: FunctionDefinition;
  instantiation: Instantiation;
}

/** The code that runs before the fields of a concrete type are dropped. */
export function destructorOf(program: Program, type: AdtType): Destructor | null {
  if (type.definition.kind !== "struct") return null;
  const own = type.definition.destructor;
  if (own) return instantiateDestructor(program, own, type.arguments);
  const impl = dropImplsOf(program)(type.definition);
  const method = impl && methodNamed(impl, "drop");
  if (!method) return null;
  const match = emptyMatch(impl.typeParameters);
  if (!matchType(selfTypeOf(impl), type, match)) return null;
  const types = impl.typeParameters.map((_, index) => match.types[index] ?? UNIT);
  return instantiateDestructor(program, method, types);
}

/** Nothing checks a destructor's bounds where a value is made, so their evidence is looked for only now. */
function instantiateDestructor(program: Program, definition: FunctionDefinition, types: Type[]): Destructor {
  const generics = genericsOf(definition);
  const substitution = substitutionOf(generics, types);
  const environment = concreteEnvironment(program, definition);
  const evidence = generics.bounds.map((bound): Evidence => {
    const selection = selectForKnownTypes(substituteReference(bound, substitution), environment);
    if (selection.kind === "yes") return selection.evidence;
    return unsupported(definition.span, "a destructor whose bounds the dropped value does not meet");
  });
  return { definition, instantiation: { types, evidence } };
}

/** Whether anything has to happen when a value goes away: a destructor to run, or a box to release. */
export function needsDrop(program: Program, type: Type): boolean {
  const isInert = (part: Type): boolean | Type[] => {
    switch (part.kind) {
      case "pointer":
      case "function":
        return part.sigil !== "owned" && part.sigil !== "managed";
      case "adt":
        return !hasDestructor(program, part.definition) && inlineContentsOf(part);
      case "object":
      case "traitObject":
      case "parameter":
        return false;
      default:
        return inlineContentsOf(part);
    }
  };
  return judgeContents(type, isInert) !== "yes";
}
