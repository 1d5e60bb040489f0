/** Tuples, records and struct literals. */

import type { Span } from "../../../common/span.ts";
import { closestName } from "../../../common/spelling.ts";
import { reject } from "../../diagnostics/errors.ts";
import { definitionOf, pathText } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { fieldsOf, fieldTypesOf } from "../declarations/fields.ts";
import { shallow, type Type } from "../type.ts";
import type { Constructor, Expression } from "../typed.ts";
import { type Checker, quoted, type Written } from "./checker.ts";
import { checkInitializer } from "./coercions.ts";
import { checkAgainst, knownType, storedType } from "./demands.ts";
import { constructedType } from "./paths.ts";
import { checkFieldAccess } from "./privacy.ts";

export function compoundOf(maker: Constructor | null, values: Expression[], type: Type, span: Span): Expression {
  const fields = values.map((value, index) => ({ index, value }));
  return { kind: "compound", constructor: maker, fields, base: null, type, span };
}

export function checkTuple(checker: Checker, node: Written<"tuple">, hint: Type | null): Expression {
  const wanted = hint && shallow(hint);
  const hints = wanted?.kind === "tuple" ? wanted.elements : [];
  const values = node.elements.map((element, index) => checker.check(element, hints[index]));
  const elements = values.map((value) => storedType(checker, value));
  return compoundOf(null, values, { kind: "tuple", elements }, node.span);
}

export function checkFields(checker: Checker, node: Written<"fields">, hint: Type | null): Expression {
  if (node.path) return checkStruct(checker, node, node.path);
  return node.base ? checkRecordUpdate(checker, node, node.base, hint) : checkRecord(checker, node, hint);
}

function checkRecord(checker: Checker, node: Written<"fields">, hint: Type | null): Expression {
  const wanted = hint && shallow(hint);
  const hints = wanted?.kind === "record" ? wanted.fields : [];
  const parts = node.fields.map(({ name, mutability, value: written }) => {
    const value = checker.check(written, hints.find((field) => field.name === name.text)?.type);
    return { value, field: { name: name.text, mutability, type: storedType(checker, value) } };
  });
  const values = parts.map((part) => part.value);
  return compoundOf(null, values, { kind: "record", fields: parts.map((part) => part.field) }, node.span);
}

/** The position of a field among `names`, which must have it. */
export function fieldIndex(names: (string | null)[], name: ast.Name, owner: string, span: Span): number {
  const index = names.indexOf(name.text);
  if (index >= 0) return index;
  const suggestion = closestName(
    name.text,
    names.filter((known) => known !== null),
  );
  return reject("type", span, `${owner} has no field \`${name.text}\``, {
    ...(suggestion && { help: `did you mean \`${suggestion}\`?` }),
  });
}

function checkRecordUpdate(
  checker: Checker,
  node: Written<"fields">,
  written: ast.Expression,
  hint: Type | null,
): Expression {
  const base = checker.check(written, hint);
  const type = knownType(checker, base.type, base.span);
  if (type.kind !== "record") {
    reject("type", node.span, `only a record can follow \`with\`, and this is ${quoted(checker, type)}`);
  }
  const names = type.fields.map((field) => field.name);
  const fields = node.fields.map(({ name, value }) => {
    const index = fieldIndex(names, name, quoted(checker, type), name.span);
    return { index, value: checkAgainst(checker, value, type.fields[index]?.type ?? type) };
  });
  return { kind: "compound", constructor: null, fields, base, type, span: node.span };
}

/** The struct or variant that the path of a literal or pattern with braces names. */
export function constructorWithFields(path: ast.Path): Constructor {
  const definition = definitionOf(path);
  if (definition.kind === "struct" || definition.kind === "variant") return definition;
  return reject("name", path.span, `\`${pathText(path)}\` does not name a struct`);
}

export function namesText(names: (string | null)[]): string {
  return `${names.length === 1 ? "field" : "fields"} ${names.map((name) => `\`${name ?? "_"}\``).join(", ")}`;
}

function checkStruct(checker: Checker, node: Written<"fields">, path: ast.Path): Expression {
  const { span } = node;
  const maker = constructorWithFields(path);
  const type = constructedType(checker, maker, null);
  const types = fieldTypesOf(maker, type);
  const names = fieldsOf(maker).map((field) => field.name);
  const given = new Set<number>();
  const fields = node.fields.map(({ name, value }) => {
    const index = fieldIndex(names, name, `\`${maker.name}\``, name.span);
    if (given.has(index)) reject("type", name.span, `the field \`${name.text}\` is given more than once`);
    given.add(index);
    if (path.root !== "library") checkFieldAccess(checker, maker, index, span);
    return { index, value: checkInitializer(checker, value, types[index] ?? type) };
  });
  const missing = names.filter((_, index) => !given.has(index));
  const takesBase = node.base !== null && maker.kind === "struct";
  if (missing.length > 0 && !takesBase) reject("type", span, `\`${maker.name}\` is missing the ${namesText(missing)}`);
  const base = takesBase && node.base ? checkAgainst(checker, node.base, type) : null;
  return { kind: "compound", constructor: maker, fields, base, type, span };
}
