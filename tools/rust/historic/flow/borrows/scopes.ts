/** The tree of a body's expressions and statements, which are the stretches of code that a lifetime can cover. */

import { memoize } from "../../../../collections/memoize.ts";
import type { Span } from "../../../common/span.ts";
import { present } from "../../diagnostics/errors.ts";
import type { Body, Expression, Parameter, Pattern, Statement, Variable } from "../../types/typed.ts";
import { childrenOf } from "../../types/typed-parts.ts";
import { extendedTemporaries } from "../temporaries.ts";
import { bindingsOf } from "../walk.ts";

export type ScopeNode = Expression | Statement;

export interface Scope {
  node: ScopeNode;
  parent: Scope | null;
  /** Scopes are numbered as they open, so those inside this one are `first` to `last`. */
  first: number;
  last: number;
}

export interface Scopes {
  root: Scope;
  byNode: Map<ScopeNode, Scope>;
  byVariable: Map<Variable, Scope>;
  /** The temporaries that outlast their statement, each with the block that keeps it. */
  extended: Map<Expression, Scope>;
}

export const scopesOf = memoize((body: Body): Scopes => {
  const byNode = new Map<ScopeNode, Scope>();
  const byVariable = new Map<Variable, Scope>();
  const extended = new Map<Expression, Scope>();
  const declare = (patterns: Pattern[], scope: Scope): void => {
    for (const { variable } of patterns.flatMap(bindingsOf)) byVariable.set(variable, scope);
  };
  const declareParameters = (parameters: Parameter[], scope: Scope): void =>
    declare(
      parameters.map((parameter) => parameter.pattern),
      scope,
    );
  const open = (node: ScopeNode, parent: Scope | null): Scope => {
    const scope: Scope = { node, parent, first: byNode.size, last: byNode.size };
    byNode.set(node, scope);
    for (const child of nodesIn(node)) {
      const inner = open(child, scope);
      if (node.kind === "closure") declareParameters(node.closure.parameters, inner);
    }
    scope.last = byNode.size - 1;
    if (node.kind === "let" && parent) {
      declare([node.pattern], parent);
      for (const temporary of extendedTemporaries(node)) extended.set(temporary, parent);
    } else if (node.kind === "match") {
      for (const arm of node.arms) declare(arm.patterns, scope);
    } else if (node.kind === "for") {
      declare([node.pattern], scope);
    }
    return scope;
  };
  const root = open(body.value, null);
  declareParameters(body.parameters, root);
  return { root, byNode, byVariable, extended };
});

function nodesIn(node: ScopeNode): ScopeNode[] {
  switch (node.kind) {
    case "let":
      return node.value ? [node.value] : [];
    case "expression":
      return [node.expression];
    case "block":
      return node.tail ? [...node.statements, node.tail] : node.statements;
    default:
      return childrenOf(node);
  }
}

export function scopeOf(scopes: Scopes, node: ScopeNode): Scope {
  return present(scopes.byNode.get(node), "the scope of an expression");
}

/** A variable lasts for the whole of its block or match, also the part before its declaration. */
export function scopeOfVariable(scopes: Scopes, variable: Variable): Scope {
  return scopes.byVariable.get(variable) ?? scopes.root;
}

/** A scope is within itself. */
export function isWithin(inner: Scope, outer: Scope): boolean {
  return outer.first <= inner.first && inner.first <= outer.last;
}

export function commonScope(left: Scope, right: Scope): Scope {
  let common = left;
  while (common.parent && !isWithin(right, common)) common = common.parent;
  return common;
}

/** The nearest scope around `scope` that passes the test, or else the whole body. */
export function enclosingScope(scope: Scope, test: (outer: Scope) => boolean): Scope {
  let outer = scope.parent ?? scope;
  while (outer.parent && !test(outer)) outer = outer.parent;
  return outer;
}

/** Where the value of an expression is kept when it is used as a place. */
export function scopeOfTemporary(scopes: Scopes, value: Expression): Scope {
  return scopes.extended.get(value) ?? enclosingScope(scopeOf(scopes, value), endsTemporaries);
}

/** Code that may be skipped or repeated has to clear up after itself. */
function endsTemporaries(scope: Scope): boolean {
  const { node } = scope;
  const outer = scope.parent?.node;
  if (node.kind === "let" || node.kind === "expression" || isRepeated(scope)) return true;
  switch (outer?.kind) {
    case "logical":
      return node === outer.right;
    case "if":
      return node !== outer.condition || outer.alternative === null;
    case "match":
      return node !== outer.scrutinee;
    default:
      return false;
  }
}

/** Whether it can run again while what is around it runs once. */
export function isRepeated({ parent }: Scope): boolean {
  const kind = parent?.node.kind;
  return kind === "loop" || kind === "while" || kind === "doWhile" || kind === "closure";
}

/** In the edition where only blocks, calls and matches are regions: the one that a node belongs to. */
export function enclosingRegion(scopes: Scopes, node: ScopeNode): Scope {
  return enclosingScope(scopeOf(scopes, node), isRegion);
}

function isRegion({ node }: Scope): boolean {
  if (node.kind === "compound") return node.constructor !== null;
  return node.kind === "block" || node.kind === "call" || node.kind === "match";
}

function spanOfScope({ node }: Scope): Span {
  return node.kind === "expression" ? node.expression.span : node.span;
}

/** The span of a scope's last character, which for a block is the closing brace. */
export function endOfScope(scope: Scope): Span {
  const span = spanOfScope(scope);
  return { ...span, start: Math.max(span.start, span.end - 1) };
}
