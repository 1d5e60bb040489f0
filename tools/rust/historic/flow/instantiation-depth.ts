/** A compiler that makes a copy of a generic function for each use cannot let it call itself at ever new types. */

import { memoize } from "../../../collections/memoize.ts";
import { reject } from "../diagnostics/errors.ts";
import type { FunctionDefinition, Program } from "../resolve/definitions.ts";
import { genericsOf } from "../types/declarations/generics.ts";
import { resolveMethod, substituteInstantiation } from "../types/traits/instantiate.ts";
import type { Instantiation } from "../types/type.ts";
import { instantiationKey } from "../types/type-key.ts";
import type { Body } from "../types/typed.ts";
import { type ExpressionOf, forEachExpression } from "./walk.ts";

/** A type that doubles with each call would exhaust memory long before the depth limit is reached. */
const LONGEST_KEY = 100_000;

const genericUsesIn = memoize((body: Body): ExpressionOf<"function">[] => {
  const uses: ExpressionOf<"function">[] = [];
  forEachExpression(body.value, (expression) => {
    if (expression.kind === "function" && expression.instantiation.types.length > 0) uses.push(expression);
  });
  return uses;
});

/** Follows the program's own functions. The library's never recur in this way. */
export function checkInstantiationDepth(program: Program, bodies: Body[]): void {
  const limit = program.edition.flow.instantiationDepthLimit;
  const generic = new Map(bodies.filter(isGeneric).map((body) => [body.definition, body]));
  if (limit === null || generic.size === 0) return;
  const seen = new Set<string>();
  const depths = new Map<FunctionDefinition, number>();

  const follow = (caller: Body, outer: Instantiation): void => {
    for (const use of genericUsesIn(caller)) {
      const concrete = substituteInstantiation(use.instantiation, genericsOf(caller.definition), outer);
      const target = resolveMethod(program, use.definition, concrete);
      const callee = target.kind === "static" && generic.get(target.definition);
      if (!callee) continue;
      const { definition, instantiation } = target;
      const key = `${definition.id} ${instantiationKey(instantiation)}`;
      if (seen.has(key)) continue;
      seen.add(key);
      const depth = depths.get(definition) ?? 0;
      if (depth > limit || (depth > 0 && key.length > LONGEST_KEY)) rejectExpansion(definition, use);
      depths.set(definition, depth + 1);
      follow(callee, instantiation);
      depths.set(definition, depth);
    }
  };
  for (const body of bodies) {
    if (!isGeneric(body)) follow(body, { types: [], evidence: [] });
  }
}

function isGeneric({ definition }: Body): boolean {
  return genericsOf(definition).parameters.length > 0;
}

function rejectExpansion({ name, node }: FunctionDefinition, use: ExpressionOf<"function">): never {
  reject("type", node.span, `reached the recursion limit while instantiating \`${name}\``, {
    notes: [{ span: use.span, text: "each instance needs another one here, for a larger type" }],
    help: "a generic function is compiled once for each type that it is used with, so those have to be finite",
  });
}
