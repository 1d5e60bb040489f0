/** Divides a crate into the parts that can have lint levels of their own. */

import { memoize } from "../../../collections/memoize.ts";
import { isTestHarness } from "../expand/test-harness.ts";
import { forEachExpression } from "../flow/walk.ts";
import type { Definition, ItemDefinition, ModuleDefinition, Program } from "../resolve/definitions.ts";
import type * as ast from "../syntax/ast.ts";
import type { Body, Expression } from "../types/typed.ts";
import { type Contents, contentsOf, emptyContents, type Holder } from "./contents.ts";
import { type Levels, levelsUnder } from "./levels.ts";

type Role =
  | { kind: "crate"; node: ast.CrateNode }
  | { kind: "item"; node: ast.Item }
  | { kind: "method"; node: ast.FunctionItem }
  | { kind: "field"; node: ast.FieldNode }
  | { kind: "variant"; node: ast.VariantNode };

type Member = Exclude<Role, { kind: "crate" }>;

export type Part = Role & {
  parent: Part | null;
  /** Where the names in its header are looked up. */
  scope: ModuleDefinition;
  /** Null for a field, a variant, an import and the like. */
  definition: ItemDefinition | ModuleDefinition | null;
  body: Body | null;
  levels: Levels;
  contents: Contents;
  /** A derived impl or the test harness. Its text is ours, so it counts as using things, but is never at fault. */
  isGenerated: boolean;
};

export interface Outline {
  program: Program;
  /** In the order of the text, each before those that it holds. */
  parts: Part[];
  byDefinition: Map<Definition, Part>;
}

/** The members of an item, without the items that are declared in its blocks. */
export function membersOf(holder: Holder): Member[] {
  const members: Member[] = [];
  if ("items" in holder) for (const node of holder.items ?? []) members.push({ kind: "item", node });
  if ("shape" in holder) for (const node of holder.shape.fields) members.push({ kind: "field", node });
  if (!("kind" in holder)) return members;
  if (holder.kind === "enum") for (const node of holder.variants) members.push({ kind: "variant", node });
  const special = holder.kind === "struct" ? [holder.initializer, holder.destructor] : [];
  for (const node of [...special, ...("methods" in holder ? holder.methods : [])]) {
    if (node) members.push({ kind: "method", node });
  }
  return members;
}

export function outlineOf(program: Program, bodies: Body[], levels: Levels): Outline {
  const { crate } = program;
  const outline: Outline = { program, parts: [], byDefinition: new Map() };
  // A class shares its node with its impls, which come after it.
  const definitions = new Map<Holder, ItemDefinition>(crate.definitions.toReversed().map((item) => [item.node, item]));
  const bodiesByNode = new Map<Holder, Body>(bodies.map((body) => [body.definition.node, body]));
  const add = (member: Member, parent: Part, scope: ModuleDefinition): void => {
    const { node } = member;
    const module = moduleDeclaredBy(node, scope);
    const part: Part = {
      ...member,
      parent,
      scope,
      definition: module ?? definitions.get(node) ?? null,
      body: bodiesByNode.get(node) ?? null,
      levels: levelsUnder(parent.levels, node.attributes),
      contents: contentsOf(node, scope),
      isGenerated: parent.isGenerated || (member.kind === "item" && isGenerated(member.node)),
    };
    outline.parts.push(part);
    if (part.definition) outline.byDefinition.set(part.definition, part);
    for (const inner of membersOf(node)) add(inner, part, module ?? scope);
    for (const nested of part.contents.items) add({ kind: "item", node: nested.item }, part, nested.scope);
  };
  const root = rootPart(program, levels);
  outline.parts.push(root);
  for (const node of crate.node.items) add({ kind: "item", node }, root, crate.root);
  return outline;
}

function isGenerated(item: ast.Item): boolean {
  return item.kind === "impl" ? item.isDerived === true : isTestHarness(item);
}

function rootPart({ crate: { node, root } }: Program, levels: Levels): Part {
  const empty = { parent: null, body: null, contents: emptyContents(), isGenerated: false };
  return { kind: "crate", node, scope: root, definition: root, levels, ...empty };
}

function moduleDeclaredBy(node: Holder, scope: ModuleDefinition): ModuleDefinition | null {
  if (!("items" in node) || !node.name) return null;
  const definition = scope.names.items.module.get(node.name.text)?.definition;
  return definition?.kind === "module" ? definition : null;
}

export function itemOf(part: Part | null): ast.Item | null {
  return part?.kind === "item" ? part.node : null;
}

/** The typed expressions of a part's body, parents before children. */
export const typedExpressionsOf = memoize((part: Part): Expression[] => {
  const expressions: Expression[] = [];
  if (part.body) forEachExpression(part.body.value, (expression) => expressions.push(expression));
  return expressions;
});
