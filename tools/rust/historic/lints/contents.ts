/** Lists the syntax that one item, method, field or variant holds, short of those that it holds in turn. */
import type { ModuleDefinition } from "../resolve/definitions.ts";
import { scopeOfBlock } from "../resolve/resolutions.ts";
import type * as ast from "../syntax/ast.ts";
import { replaceOperands, subpatternsOf, subtypesOf, typesInPath, typesInSignature } from "../syntax/children.ts";

export type Holder = ast.Item | ast.FieldNode | ast.VariantNode;

export interface Contents {
  expressions: ast.Expression[];
  statements: ast.Statement[];
  patterns: ast.Pattern[];
  types: ast.TypeNode[];
  paths: { path: ast.Path; scope: ModuleDefinition }[];
  /** The items that are declared inside the body's blocks. */
  items: { item: ast.Item; scope: ModuleDefinition }[];
  /** The names after a `.`, which is where traits are searched. */
  memberNames: { name: string; scope: ModuleDefinition }[];
}

interface Walk {
  contents: Contents;
  scope: ModuleDefinition;
}

export function emptyContents(): Contents {
  return { expressions: [], statements: [], patterns: [], types: [], paths: [], items: [], memberNames: [] };
}

export function contentsOf(holder: Holder, scope: ModuleDefinition): Contents {
  const walk = { contents: emptyContents(), scope };
  if ("kind" in holder) addItem(walk, holder);
  else if ("type" in holder) addTypes(walk, [holder.type]);
  else if (holder.discriminant) addExpression(walk, holder.discriminant);
  return walk.contents;
}

function addItem(walk: Walk, item: ast.Item): void {
  for (const parameter of "generics" in item ? item.generics.types : []) {
    addBounds(walk, parameter.bounds);
    addTypes(walk, [parameter.default]);
  }
  switch (item.kind) {
    case "function":
      addSignature(walk, item.signature);
      if (item.body?.kind === "block") addBlock(walk, item.body);
      return;
    case "static":
      addTypes(walk, [item.type]);
      if (item.value) addExpression(walk, item.value);
      return;
    case "alias":
      addTypes(walk, [item.type]);
      return;
    case "struct":
      addPath(walk, item.parent);
      return;
    case "trait":
      addBounds(walk, item.supertraits);
      return;
    case "impl":
      addPath(walk, item.trait);
      addTypes(walk, [item.selfType]);
  }
}

function addSignature(walk: Walk, signature: ast.SignatureNode): void {
  for (const { pattern } of signature.parameters) addPattern(walk, pattern);
  addTypes(walk, typesInSignature(signature));
}

function addBounds(walk: Walk, bounds: ast.Bound[]): void {
  for (const bound of bounds) if (bound.kind === "trait") addPath(walk, bound.path);
}

function addPath(walk: Walk, path: ast.Path | null): void {
  if (!path) return;
  walk.contents.paths.push({ path, scope: walk.scope });
  addTypes(walk, typesInPath(path));
}

function addTypes(walk: Walk, types: (ast.TypeNode | null)[]): void {
  for (const type of types.filter((written) => written !== null)) {
    walk.contents.types.push(type);
    if (type.kind === "path") addPath(walk, type.path);
    else addTypes(walk, subtypesOf(type));
    if (type.kind === "array" && type.length) addExpression(walk, type.length);
  }
}

function addPattern(walk: Walk, pattern: ast.Pattern): void {
  walk.contents.patterns.push(pattern);
  if (pattern.kind === "variant" || pattern.kind === "fields") addPath(walk, pattern.path);
  if (pattern.kind === "constant") addExpression(walk, pattern.value);
  if (pattern.kind === "range") for (const end of [pattern.low, pattern.high]) addExpression(walk, end);
  for (const part of subpatternsOf(pattern)) addPattern(walk, part);
}

function addBlock({ contents, scope }: Walk, block: ast.Block): void {
  const walk = { contents, scope: scopeOfBlock(block) ?? scope };
  for (const statement of block.statements) {
    contents.statements.push(statement);
    if (statement.kind === "item") contents.items.push({ item: statement.item, scope: walk.scope });
    if (statement.kind === "expression") addExpression(walk, statement.expression);
    if (statement.kind !== "let") continue;
    addPattern(walk, statement.pattern);
    addTypes(walk, [statement.type]);
    if (statement.value) addExpression(walk, statement.value);
  }
  if (block.tail) addExpression(walk, block.tail);
}

function addExpression(walk: Walk, node: ast.Expression): void {
  walk.contents.expressions.push(node);
  replaceOperands(node, (operand) => {
    addExpression(walk, operand);
    return operand;
  });
  switch (node.kind) {
    case "path":
    case "fields":
      addPath(walk, node.path);
      return;
    case "cast":
      addTypes(walk, [node.type]);
      return;
    case "field":
    case "methodCall":
      walk.contents.memberNames.push({ name: node.name.text, scope: walk.scope });
      addTypes(walk, node.types);
      return;
    case "block":
      addBlock(walk, node.block);
      return;
    case "if":
      addBlock(walk, node.consequent);
      if (node.alternative) addExpression(walk, node.alternative);
      return;
    case "match":
      for (const arm of node.arms) addArm(walk, arm);
      return;
    case "closure":
      addSignature(walk, node.signature);
      addBlock(walk, node.body);
      return;
    case "while":
    case "loop":
      addBlock(walk, node.body);
  }
}

function addArm(walk: Walk, { patterns, guard, body }: ast.Arm): void {
  for (const pattern of patterns) addPattern(walk, pattern);
  if (guard) addExpression(walk, guard);
  addExpression(walk, body);
}
