/** Infers the lifetimes of a body, and rejects it if a reference could outlive what it points to. */
import { recovering } from "../../../diagnostics/error-log.ts";
import type { Program } from "../../../resolve/definitions.ts";
import { signatureOf, typeOfStatic } from "../../../types/declarations/signatures.ts";
import { environmentOf } from "../../../types/traits/environment.ts";
import { type Region, UNIT } from "../../../types/type.ts";
import type { Body, Expression } from "../../../types/typed.ts";
import { childrenOf } from "../../../types/typed-parts.ts";
import { scopesOf } from "../scopes.ts";
import { type BorrowSite, type RegionContext, writtenType } from "./context.ts";
import { inferExpression } from "./expressions.ts";
import { type Lifetime, newLifetimes } from "./lifetimes.ts";
import { hasRegions } from "./region-types.ts";
import { rejectViolation } from "./report.ts";
import { freeLifetime, inferResult, inferRoutine } from "./routines.ts";
import { solve } from "./solve.ts";

export type BorrowLifetimes = Map<BorrowSite, Lifetime>;

export function inferRegions(program: Program, body: Body): BorrowLifetimes {
  if (!body.variables.some((variable) => hasRegions(variable.type)) && !mayBorrow(body.value)) return new Map();
  const { definition } = body;
  const context: RegionContext = {
    edition: definition.crate.edition,
    environment: environmentOf(program, definition),
    scopes: scopesOf(body),
    lifetimes: newLifetimes(),
    declared: new Map<Region, Lifetime>(),
    variableTypes: new Map(),
    borrows: new Map(),
    isStatic: definition.kind === "static",
    deferred: [],
    block: scopesOf(body).root,
    resultType: UNIT,
    captured: new Map(),
    infer: inferExpression,
  };
  inferBody(context, body);
  for (const violation of solve(context.lifetimes)) recovering(() => rejectViolation(violation, context.edition));
  for (const check of context.deferred) check();
  return context.borrows;
}

function mayBorrow(expression: Expression): boolean {
  return hasRegions(expression.type) || expression.kind === "coerce" || childrenOf(expression).some(mayBorrow);
}

function inferBody(context: RegionContext, { definition, parameters, initializing, value }: Body): void {
  if (definition.kind === "static") {
    inferResult({ ...context, resultType: typeOfStatic(definition) }, value);
    return;
  }
  const signature = signatureOf(definition);
  for (const region of context.environment.regions) {
    context.declared.set(region, freeLifetime(context.lifetimes, region, context.scopes.root, signature, parameters));
  }
  const types = signature.parameters.map(({ type }) => writtenType(context, type, definition.span));
  const resultType = writtenType(context, signature.result, definition.span);
  if (initializing) context.variableTypes.set(initializing, resultType);
  inferRoutine({ ...context, resultType }, parameters, types, value);
}
