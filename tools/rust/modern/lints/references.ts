/** Lists the definitions that an item names, in its signature and in its body. */
import { type Span, spanText } from "../../common/span.ts";
import type { Bound, Definition, Field, Generics, Lifetime, Path, Segment, TypeNode } from "../hir/hir.ts";
import { fieldPatternsOf, variantNamedBy } from "../typeck/captures/fields.ts";
import { type LintedBody, typeOfNode } from "./body.ts";

export interface References {
  /** `isPattern` marks a variant that is only matched. */
  definitions: { def: Definition; span: Span; isPattern: boolean }[];
  fieldsRead: Field[];
  /** `isHidden` marks one that a path leaves out, as in `Chars` for `Chars<'_>`. */
  lifetimes: { lifetime: Lifetime; isHidden: boolean }[];
}

export function referencesIn(types: readonly (TypeNode | null)[]): References {
  const found: References = { definitions: [], fieldsRead: [], lifetimes: [] };
  visitTypes(found, types);
  return found;
}

export function referencesOf(def: Definition, body: LintedBody | undefined): References {
  const found = referencesIn([]);
  visitItem(found, def);
  if (body) visitBody(found, body);
  return found;
}

function add(found: References, def: Definition | null | undefined, span: Span, isPattern = false): void {
  if (def) found.definitions.push({ def, span, isPattern });
}

function visitItem(found: References, def: Definition): void {
  if (def.kind === "module" || def.kind === "anonConst" || def.kind === "closure") return;
  const item = def.item();
  if ("generics" in item) visitGenerics(found, item.generics);
  if ("bounds" in item) visitBounds(found, item.bounds);
  if ("type" in item) visitTypes(found, [item.type]);
  if ("inputs" in item) visitTypes(found, [...item.inputs, item.output]);
  if ("fields" in item) {
    visitTypes(
      found,
      item.fields.map((field) => field.type),
    );
    add(found, item.discriminant, def.span);
  }
  if ("selfType" in item) {
    visitTypes(found, [item.selfType]);
    if (item.trait) visitPath(found, item.trait);
  }
}

function visitGenerics(found: References, { params, predicates }: Generics): void {
  for (const param of params) visitTypes(found, [param.default, param.constType]);
  for (const predicate of predicates) {
    if (predicate.kind !== "type") continue;
    visitTypes(found, [predicate.type]);
    visitBounds(found, predicate.bounds);
  }
}

function visitBounds(found: References, bounds: readonly Bound[]): void {
  for (const bound of bounds) {
    if (bound.kind === "trait") visitPath(found, bound.path);
    else found.lifetimes.push({ lifetime: bound, isHidden: false });
  }
}

function visitSegment(found: References, { lifetimes, args, constraints }: Segment): void {
  for (const lifetime of lifetimes)
    found.lifetimes.push({ lifetime, isHidden: !spanText(lifetime.span).startsWith("'") });
  visitTypes(found, args);
  for (const constraint of constraints) {
    visitTypes(found, [constraint.type]);
    visitBounds(found, constraint.bounds);
  }
}

function visitPath(found: References, path: Path, isPattern = false): void {
  if (path.kind === "typeRelative") {
    visitTypes(found, [path.base]);
    visitSegment(found, path.segment);
    return;
  }
  if (path.resolution.kind === "definition") add(found, path.resolution.def, path.span, isPattern);
  visitTypes(found, [path.selfType]);
  for (const segment of path.segments) visitSegment(found, segment);
}

function visitTypes(found: References, types: readonly (TypeNode | null)[]): void {
  for (const type of types) {
    if (!type) continue;
    if (type.kind === "path") visitPath(found, type.path);
    if ("lifetime" in type && type.lifetime) found.lifetimes.push({ lifetime: type.lifetime, isHidden: false });
    if (type.kind === "dyn") visitBounds(found, type.bounds);
    if ("def" in type) add(found, type.def, type.span);
    if ("target" in type) visitTypes(found, [type.target]);
    if ("element" in type) visitTypes(found, [type.element]);
    if ("length" in type) visitTypes(found, [type.length]);
    if ("elements" in type) visitTypes(found, type.elements);
    if ("inputs" in type) visitTypes(found, [...type.inputs, type.output]);
  }
}

function visitBody(found: References, body: LintedBody): void {
  const { results } = body;
  for (const statement of body.lets) visitTypes(found, [statement.type]);
  for (const expression of body.parents.keys()) {
    const { span } = expression;
    if ("path" in expression) visitPath(found, expression.path);
    add(found, results.paths.get(expression)?.def, span);
    add(found, results.callees.get(expression)?.def, expression.kind === "methodCall" ? expression.segment.span : span);
    if (expression.kind === "methodCall") visitSegment(found, expression.segment);
    if (expression.kind === "cast") visitTypes(found, [expression.type]);
    if (expression.kind === "repeat") visitTypes(found, [expression.length]);
    if (expression.kind === "closure")
      visitTypes(found, [...expression.def.item().inputs, expression.def.item().output]);
    if (expression.kind !== "field") continue;
    const container = results.adjustments.get(expression.base)?.at(-1)?.target ?? typeOfNode(body, expression.base);
    const fields = container.kind === "adt" ? container.def.item().variants[0]?.item().fields : undefined;
    found.fieldsRead.push(...(fields ?? []).filter(({ name }) => name === expression.name));
  }
  for (const pattern of body.patterns) {
    if ("path" in pattern) visitPath(found, pattern.path, true);
    add(found, results.paths.get(pattern)?.def, pattern.span, true);
    if (pattern.kind !== "struct" && pattern.kind !== "tupleStruct") continue;
    const declared = variantNamedBy(results, pattern)?.item().fields ?? [];
    for (const { index, pattern: inner } of fieldPatternsOf(results, pattern, typeOfNode(body, pattern))) {
      if (inner.kind !== "wildcard") found.fieldsRead.push(...declared.slice(index, index + 1));
    }
  }
}
