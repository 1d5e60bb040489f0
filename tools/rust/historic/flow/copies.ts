/** A value is duplicated, or put in a shared box, only if its type allows that. */
import { report } from "../diagnostics/error-log.ts";
import { movesByDefault } from "../types/traits/builtin-bounds.ts";
import type { Type } from "../types/type.ts";
import type { Expression, Statement } from "../types/typed.ts";
import { type Access, accessesOf, type Graph } from "./graph/graph.ts";
import { lastReads, lastUses } from "./last-use.ts";
import { placeText } from "./places.ts";
import { meetsBound, quotedType, type Subject } from "./subject.ts";
import { forEachExpression, isMethod } from "./walk.ts";

export function checkCopies(subject: Subject): void {
  if (subject.rules.movesByType) {
    forEachExpression(subject.body.value, (expression) => checkStoredValue(subject, expression));
    return;
  }
  const overlooked = subject.rules.overlooksResultCopies ? resultBlocks(subject) : new Set<Expression>();
  for (const graph of subject.graphs) {
    for (const access of accessesOf(graph)) {
      if (isCopy(subject, graph, access, overlooked) && !meetsBound(subject, access.place.type, "copy")) {
        reportCopy(subject, access);
      }
    }
  }
}

function checkStoredValue(subject: Subject, expression: Expression): void {
  if (expression.kind === "repeat" && expression.count > 1) {
    const { type, span } = expression.element;
    if (!movesByDefault(type, subject.environment)) return;
    report("kind", span, `copying a value of the noncopyable type ${quotedType(subject, type)}`, {
      label: "a repeated element is copied",
    });
  }
  if (expression.kind === "allocate" && isManaged(expression.type)) {
    const { type, span } = expression.value;
    if (meetsBound(subject, type, "static")) return;
    report("kind", span, `a managed box cannot hold ${quotedType(subject, type)}, which may contain references`, {
      help: type.kind === "parameter" ? `add the bound \`${type.definition.name}: 'static\`` : undefined,
    });
  }
}

function isManaged(type: Type): boolean {
  return type.kind === "pointer" && type.sigil === "managed";
}

/** The blocks that are a part of a function, a branch or a loop, rather than expressions in their own right. */
function resultBlocks({ body }: Subject): Set<Expression> {
  const owners: Expression["kind"][] = ["closure", "object", "if", "match", "while", "doWhile", "for"];
  const blocks = new Set<Expression>();
  forEachExpression(body.value, (expression, parent) => {
    if (expression.kind === "block" && (!parent || owners.includes(parent.kind))) blocks.add(expression);
  });
  return blocks;
}

function isCopy({ program, body, rules }: Subject, graph: Graph, access: Access, overlooked: Set<Expression>): boolean {
  const { cause, use } = access;
  if (cause.kind === "base") return true;
  if (cause.kind !== "operand" || !cause.parent) return false;
  const { operand, parent } = cause;
  if (use === "inspect") return isAppended(operand, parent) && !lastReads(program, body).has(operand);
  if (use !== "copy" || lastUses(program, body).has(operand)) return false;
  switch (parent.kind) {
    case "block":
      return !overlooked.has(parent);
    case "return":
      return !graph.signature?.resultAlias;
    case "coerce":
      return parent.coercion.kind !== "toObject" || rules.checksObjectCopies;
    case "bind":
      return operand !== parent.callee && !isMethod(parent.callee);
    default:
      return parent.kind !== "object";
  }
}

/** Adding vectors copies their elements. */
function isAppended(operand: Expression, parent: Expression | Statement): boolean {
  if (parent.kind === "update") return operand === parent.value;
  return parent.kind === "binary" && parent.operator === "+";
}

function reportCopy(subject: Subject, { place, span }: Access): void {
  const name = place.kind === "variable" || place.kind === "field" ? `\`${placeText(place)}\`` : "this";
  const { type } = place;
  report("kind", span, "copying a noncopyable value", {
    label: `${name} has the type ${quotedType(subject, type)}`,
    help:
      type.kind === "parameter"
        ? `declare the type parameter \`${type.definition.name}\` with the kind \`copy\``
        : "move it with `<-`, pass it by reference, or share it in an `@` box",
  });
}
