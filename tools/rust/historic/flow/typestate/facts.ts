/** A fact is a predicate applied to variables and literals: what `check` proves and a constrained function needs. */
import { present, reject } from "../../diagnostics/errors.ts";
import type { FunctionDefinition } from "../../resolve/definitions.ts";
import type { Literal } from "../../syntax/token.ts";
import type { Constraint } from "../../types/type.ts";
import type { ConstantValue, Expression, Variable } from "../../types/typed.ts";
import type { Graph } from "../graph/graph.ts";
import { bindingsOf, type ExpressionOf } from "../walk.ts";

/** A string is a literal, as it is shown. */
type Term = Variable | string;

export interface Fact {
  predicate: FunctionDefinition;
  terms: Term[];
}

export function factKey({ predicate, terms }: Fact): string {
  return JSON.stringify([predicate.id, ...terms.map((term) => (typeof term === "string" ? term : term.id))]);
}

export function factText({ predicate, terms }: Fact): string {
  return `${predicate.name}(${terms.map((term) => (typeof term === "string" ? term : term.name)).join(", ")})`;
}

export function checkedFact({ predicate: call }: ExpressionOf<"check">): Fact {
  if (call.kind !== "call" || call.callee.kind !== "function" || call.callee.definition.node.self) {
    reject("typestate", call.span, "only a call of a predicate, by its name, can be checked", {
      help: "use `assert` to test any other condition",
    });
  }
  const predicate = call.callee.definition;
  requirePure(predicate, call.callee);
  return { predicate, terms: call.arguments.map(termOf) };
}

export function requirePure(predicate: FunctionDefinition, { span }: Pick<Expression, "span">): void {
  if (predicate.node.signature.purity === "pure") return;
  reject("typestate", span, `the impure function \`${predicate.name}\` cannot be a predicate`, {
    help: predicate.crate.isLibrary ? undefined : `declare it \`pure fn ${predicate.name}\``,
  });
}

export function requiredFacts(call: ExpressionOf<"call">): Fact[] {
  const { type } = call.callee;
  if (type.kind !== "function") return [];
  const argumentAt = (index: number): Term => termOf(present(call.arguments[index], "a constrained argument"));
  return type.signature.constraints.map((constraint) => instantiate(constraint, argumentAt));
}

/** A function's own constraints, which its callers have proved. */
export function assumedFacts({ signature, parameters }: Graph): Fact[] {
  const parameterAt = (index: number): Term => {
    const { pattern } = present(parameters[index], "a constrained parameter");
    return bindingsOf(pattern)[0]?.variable ?? "_";
  };
  return signature?.constraints.map((constraint) => instantiate(constraint, parameterAt)) ?? [];
}

function instantiate({ predicate, arguments: given }: Constraint, termAt: (index: number) => Term): Fact {
  const terms = given.map((term) => (term.kind === "literal" ? literalText(term.literal) : termAt(term.index)));
  return { predicate, terms };
}

function termOf(argument: Expression): Term {
  if (argument.kind === "literal") return valueText(argument.value);
  if (argument.kind === "variable") return argument.variable;
  if (argument.kind === "coerce" && argument.annotation === null) return termOf(argument.operand);
  if (argument.kind === "borrow" && argument.isImplicit) return termOf(argument.place);
  if (argument.kind === "dereference" && argument.isImplicit) return termOf(argument.pointer);
  return reject("typestate", argument.span, "an argument of a constraint must be a local variable or a literal", {
    help: "give the value a name with `let` first",
  });
}

function literalText(literal: Literal): string {
  return valueText(literal.kind === "unit" ? null : literal.value);
}

function valueText(value: ConstantValue): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value ?? "()");
}
