/** What every check is given: one body, with the rules that it is written to. */
import type { FlowRules } from "../editions/flow.ts";
import type { Program } from "../resolve/definitions.ts";
import { satisfiesBuiltin } from "../types/traits/builtin-bounds.ts";
import { environmentOf, type TraitEnvironment } from "../types/traits/environment.ts";
import type { BuiltinBound, Type } from "../types/type.ts";
import { typeText } from "../types/type-text.ts";
import type { Body } from "../types/typed.ts";
import { graphsOf } from "./graph/build.ts";
import type { Graph } from "./graph/graph.ts";

export interface Subject {
  program: Program;
  body: Body;
  graphs: Graph[];
  rules: FlowRules;
  environment: TraitEnvironment;
}

export function subjectOf(program: Program, body: Body): Subject {
  const environment = environmentOf(program, body.definition);
  return { program, body, graphs: graphsOf(program, body), rules: environment.edition.flow, environment };
}

export function meetsBound({ environment }: Subject, type: Type, bound: BuiltinBound): boolean {
  return satisfiesBuiltin(type, bound, environment) !== "no";
}

/** A type's text in backticks, for use in messages. */
export function quotedType({ environment }: Subject, type: Type): string {
  return `\`${typeText(type, environment.edition)}\``;
}
