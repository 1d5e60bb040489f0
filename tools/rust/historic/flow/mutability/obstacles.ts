/** Why a place cannot be written, by the rules of the pre-2014 editions. */
import type { Mutability } from "../../syntax/ast.ts";
import { fieldsOf } from "../../types/declarations/fields.ts";
import type { Expression, Variable } from "../../types/typed.ts";
import type { Graph } from "../graph/graph.ts";
import { type Place, placeText } from "../places.ts";
import type { Subject } from "../subject.ts";
import { isPrivateCopy } from "../upvars.ts";

export interface Obstacle {
  what: string;
  help?: string;
}

export interface Context {
  subject: Subject;
  graph: Graph;
  /** The variables that stand for a place, and whether that can be written through them. */
  aliases: Map<Variable, boolean>;
}

/** `isMatched` is for the places that a pattern reaches, where an enum's contents are as mutable as the enum. */
export function obstacleOf(context: Context, place: Place, isMatched: boolean): Obstacle | null {
  const { mutable } = context.subject.environment.edition.declarations.spelling;
  switch (place.kind) {
    case "variable":
      return variableObstacle(context, place.variable);
    case "static":
      return { what: `the constant \`${place.definition.name}\`` };
    case "temporary":
      return isScratchVariant(context, place.value) ? null : { what: temporaryText(place.value) };
    case "field": {
      const mutability = fieldMutability(place);
      if (mutability === "mutable") return null;
      const isContent = place.constructor !== null && place.constructor.node.shape.style !== "named";
      if (isContent && !isMatched) return { what: `the contents of \`${placeText(place.base)}\`` };
      const inherits = mutability === "immutable" && context.subject.rules.mutability === "inherited";
      if (inherits && !obstacleOf(context, place.base, isMatched)) return null;
      return { what: `the immutable field \`${place.name}\``, help: `declare the field \`${mutable} ${place.name}\`` };
    }
    case "element": {
      const { base } = place;
      if (base.type.kind === "str") return { what: "a byte of a string" };
      const holder = base.kind === "dereference" && base.type.kind === "slice" ? base.base.type : base.type;
      if ("mutability" in holder && holder.mutability === "mutable") return null;
      return { what: "an element of an immutable vector", help: `make the vector with \`[${mutable} …]\`` };
    }
    case "dereference": {
      const { type } = place.base;
      if (type.kind === "pointer" && type.mutability === "mutable") return null;
      const holder =
        type.kind === "pointer" && (type.sigil === "owned" || type.sigil === "managed") ? "box" : "pointer";
      return {
        what: `the contents of an immutable ${holder}`,
        help: `write \`${mutable}\` after the ${holder}'s sigil`,
      };
    }
  }
}

/** A variant without fields was made afresh wherever it was named, and at first nothing forbade writing to it. */
function isScratchVariant({ subject }: Context, value: Expression | null): boolean {
  const isVariant = value?.kind === "compound" && value.constructor !== null && value.fields.length === 0;
  return isVariant && subject.rules.mutability === "declared";
}

function temporaryText(value: Expression | null): string {
  if (value?.kind === "function") return `the function \`${value.definition.name}\``;
  const isMethod = value?.kind === "objectMethod" || value?.kind === "bind";
  return isMethod ? "a method" : "a value that is not in a variable, field, box or vector";
}

export function fieldMutability({ base, index, constructor: maker }: Place & { kind: "field" }): Mutability {
  if (base.type.kind === "record") return base.type.fields[index]?.mutability ?? "immutable";
  return maker && fieldsOf(maker)[index]?.node.isMutable ? "mutable" : "immutable";
}

export function variableObstacle({ subject, graph, aliases }: Context, variable: Variable): Obstacle | null {
  const { name, origin, mode, isMutable } = variable;
  const { rules } = subject;
  if (isPrivateCopy(graph, variable)) {
    return {
      what: `\`${name}\`, which the closure has only a copy of`,
      help: "use a stack closure, or share the value in a mutable box",
    };
  }
  if (aliases.has(variable) || origin === "match" || origin === "loop") {
    return aliases.get(variable)
      ? null
      : { what: `the binding \`${name}\``, help: "copy it into a variable with `let`" };
  }
  if (origin === "self") return { what: "`self`" };
  if (origin === "objectField") return isMutable ? null : { what: `the immutable object field \`${name}\`` };
  if (origin === "parameter") {
    if (mode && rules.assignableModes.includes(mode)) return null;
    return {
      what: `the argument \`${name}\``,
      help: `copy it with \`let\`, or declare it \`&${name}\` to change the caller's`,
    };
  }
  if (isMutable || !rules.hasImmutableLocals) return null;
  return { what: `the immutable variable \`${name}\``, help: `declare it \`let mut ${name}\`` };
}
