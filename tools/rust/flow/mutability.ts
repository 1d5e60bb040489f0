/** Which places the early editions let a program write to, and move out of. */
import { reject } from "../diagnostics/errors.ts";
import type { Mutability } from "../syntax/ast.ts";
import { fieldsOf } from "../types/declarations/fields.ts";
import type { Expression, Variable } from "../types/typed.ts";
import { type Access, type Graph, stepsOf } from "./graph/graph.ts";
import { type Place, placeText } from "./places.ts";
import type { Subject } from "./subject.ts";
import { captureOf, isPrivateCopy } from "./upvars.ts";

/** Why a place cannot be written. */
interface Obstacle {
  what: string;
  help?: string;
}

interface Context {
  subject: Subject;
  graph: Graph;
  /** The variables that stand for a place, and whether that can be written through them. */
  aliases: Map<Variable, boolean>;
}

export function checkMutability(subject: Subject): void {
  if (subject.rules.mutability === "borrowed") return;
  const aliases = new Map<Variable, boolean>();
  for (const graph of subject.graphs) {
    const context = { subject, graph, aliases };
    for (const step of stepsOf(graph)) {
      if (step.kind === "access") checkAccess(context, step);
      if (step.kind !== "bind" || step.binding.mode.kind !== "alias") continue;
      const isWritable = subject.rules.mutability === "inherited" && !obstacleOf(context, step.source, true);
      aliases.set(step.binding.variable, isWritable);
    }
  }
}

function checkAccess(context: Context, access: Access): void {
  if (access.use === "move") checkMove(context, access);
  const action = writingText(access);
  if (!action || isFirstAssignment(context, access)) return;
  const obstacle = obstacleOf(context, access.place, false);
  if (obstacle) reject("mutability", access.span, `cannot ${action} ${obstacle.what}`, { help: obstacle.help });
}

function writingText({ use, cause, place }: Access): string | null {
  if (use === "assign" || use === "update") return "assign to";
  if (use !== "borrowMutably" || cause.kind !== "operand") return null;
  // Neither a vector literal's storage nor a borrow that the compiler adds is the author's `&mut`.
  const isLiteral = place.kind === "temporary" && place.value?.kind === "vector";
  return cause.parent?.kind === "borrow" && (cause.parent.isImplicit || isLiteral)
    ? null
    : "take a mutable reference to";
}

/** Where assigning is how something gets its value. That a variable gets only one is checked over the graph. */
function isFirstAssignment({ subject, graph, aliases }: Context, { use, place }: Access): boolean {
  if (use === "borrowMutably") return false;
  if (place.kind === "field" && place.base.kind === "variable") {
    return graph.closure === null && place.base.variable === subject.body.initializing;
  }
  if (place.kind !== "variable" || place.variable.origin !== "let") return false;
  return !aliases.has(place.variable) && !captureOf(graph, place.variable);
}

/** `isMatched` is for the places that a pattern reaches, where an enum's contents are as mutable as the enum. */
function obstacleOf(context: Context, place: Place, isMatched: boolean): Obstacle | null {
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

function variableObstacle({ subject, graph, aliases }: Context, variable: Variable): Obstacle | null {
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

function checkMove(context: Context, access: Access): void {
  const obstacle =
    context.subject.rules.movablePlaces === "owned"
      ? obstacleToTaking(context, access.place)
      : obstacleToEmptying(context, access);
  if (obstacle) reject("move", access.span, `cannot move out of ${obstacle.what}`, { help: obstacle.help });
}

const PART: Obstacle = { what: "a part of a data structure", help: "copy it, or swap another value in with `<->`" };

function outerVariable({ name }: Variable): Obstacle {
  return { what: `\`${name}\`, which belongs to an enclosing function`, help: "the closure may run more than once" };
}

function obstacleToTaking(context: Context, place: Place): Obstacle | null {
  if (place.kind === "static" || place.kind === "temporary") return null;
  if (place.kind !== "variable") {
    const { type } = place.base;
    return type.kind === "pointer" && type.sigil === "raw" ? null : PART;
  }
  const { variable } = place;
  if (captureOf(context.graph, variable)) return outerVariable(variable);
  if (variable.origin === "self") return { what: "`self`" };
  return context.aliases.has(variable) ? { what: `the pattern binding \`${variable.name}\``, help: PART.help } : null;
}

/** An argument that is passed by move is treated as if it were assigned to. `<-` and capture clauses ask for more. */
function obstacleToEmptying(context: Context, { place, cause }: Access): Obstacle | null {
  const isArgument = cause.kind === "operand" && cause.parent?.kind === "call";
  if (isArgument || place.kind === "static") return obstacleOf(context, place, false);
  if (place.kind !== "variable") return PART;
  const { variable } = place;
  if (variable.origin === "objectField") return { what: `the object field \`${variable.name}\``, help: PART.help };
  if (captureOf(context.graph, variable)) return outerVariable(variable);
  return cause.kind === "capture" ? null : variableObstacle(context, variable);
}
