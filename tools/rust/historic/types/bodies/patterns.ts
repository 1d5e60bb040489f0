/** Checks a pattern against the type of what it matches, and declares its variables. */
import { bug, reject, unsupported } from "../../diagnostics/errors.ts";
import type { Definition } from "../../resolve/definitions.ts";
import { definitionOf, definitionOfName } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { adtOf, fieldsOf, fieldTypesOf } from "../declarations/fields.ts";
import { countText, typeArgumentsOf } from "../declarations/path-arguments.ts";
import { isUnsized } from "../traits/match.ts";
import { type AdtType, pointerTo, shallow, type Type } from "../type.ts";
import type { BindingMode, Constructor, Pattern, Variable } from "../typed.ts";
import { constructorWithFields, fieldIndex, namesText } from "./aggregates.ts";
import { type Checker, quoted } from "./checker.ts";
import { checkConstantPattern, checkRangePattern, checkStaticPattern } from "./constant-patterns.ts";
import { demandType, knownType } from "./demands.ts";
import { constructedType } from "./paths.ts";
import { checkFieldAccess } from "./privacy.ts";
import { declareVariable } from "./variables.ts";

type PatternOf<Kind> = ast.Pattern & { kind: Kind };
type Origin = Variable["origin"];

export function checkPattern(checker: Checker, node: ast.Pattern, type: Type, origin: Origin): Pattern {
  const { span } = node;
  switch (node.kind) {
    case "wildcard":
      return { kind: "wildcard", type, span };
    case "name": {
      const definition = definitionOfName(node);
      if (definition.kind === "local") return checkBinding(checker, node, type, origin);
      return checkItemPattern(checker, node, definition, type, origin);
    }
    case "variant":
      return checkItemPattern(checker, node, definitionOf(node.path), type, origin);
    case "fields":
      return checkFieldsPattern(checker, node, type, origin);
    case "tuple":
      return checkTuplePattern(checker, node, type, origin);
    case "pointer":
      return checkPointerPattern(checker, node, type, origin);
    case "constant":
      return checkConstantPattern(checker, node.value, type, span);
    case "range":
      return checkRangePattern(checker, node, type);
    case "vector":
      return checkVectorPattern(checker, node, type, origin);
  }
}

function rejectPattern(checker: Checker, node: ast.Pattern, type: Type, found: string): never {
  const isBehindPointer = type.kind === "pointer" && node.kind !== "pointer" && !isUnsized(shallow(type.target));
  return reject("type", node.span, `mismatched types: expected ${quoted(checker, type)}, found ${found}`, {
    ...(isBehindPointer && { help: "a pattern does not look through a pointer: dereference the value with `*`" }),
  });
}

function bindingMode({ rules }: Checker, node: PatternOf<"name">, origin: Origin): BindingMode {
  if (!rules.patternsAlias)
    return node.byReference ? { kind: "reference", mutability: node.byReference } : { kind: "value" };
  return { kind: node.byReference || origin === "match" || origin === "loop" ? "alias" : "value" };
}

function checkBinding(checker: Checker, node: PatternOf<"name">, type: Type, origin: Origin): Pattern {
  const mode = bindingMode(checker, node, origin);
  const ownType = mode.kind === "reference" ? pointerTo("borrowed", mode.mutability, type) : type;
  const variable = declareVariable(checker, node, ownType, origin);
  const subpattern = node.subpattern && checkPattern(checker, node.subpattern, type, origin);
  return { kind: "binding", variable, mode, subpattern, type, span: node.span };
}

function matchedAdt(checker: Checker, node: ast.Pattern, maker: Constructor, type: Type): AdtType {
  const known = knownType(checker, type, node.span);
  if (known.kind === "adt" && known.definition === adtOf(maker)) return known;
  return rejectPattern(checker, node, known, `a pattern for \`${adtOf(maker).name}\``);
}

function checkItemPattern(
  checker: Checker,
  node: PatternOf<"name" | "variant">,
  item: Definition,
  type: Type,
  origin: Origin,
): Pattern {
  const { span } = node;
  if (item.kind === "static") return checkStaticPattern(checker, item, type, span);
  if (item.kind !== "struct" && item.kind !== "variant") return bug(`a ${item.kind} was taken for a pattern`);
  const adt = matchedAdt(checker, node, item, type);
  if (node.kind === "variant" && typeArgumentsOf(node.path).length > 0) {
    demandType(checker, span, adt, constructedType(checker, item, node.path));
  }
  const types = fieldTypesOf(item, adt);
  const elements = node.kind === "variant" ? node.elements : [];
  if (elements && elements.length !== types.length) {
    const counts = `${countText(elements.length, "field")}, but \`${item.name}\` has ${countText(types.length, "field")}`;
    reject("type", span, `this pattern has ${counts}`);
  }
  const fields = types.map((fieldType, index): Pattern => {
    const element = elements?.[index];
    if (!element) return { kind: "wildcard", type: fieldType, span };
    if (element.kind !== "wildcard") checkFieldAccess(checker, item, index, element.span);
    return checkPattern(checker, element, fieldType, origin);
  });
  return { kind: "compound", constructor: item, fields, type, span };
}

function fieldsToMatch(
  checker: Checker,
  node: PatternOf<"fields">,
  maker: Constructor | null,
  type: Type,
): { name: string | null; type: Type }[] {
  if (maker) {
    const types = fieldTypesOf(maker, matchedAdt(checker, node, maker, type));
    return fieldsOf(maker).map(({ name }, index) => ({ name, type: types[index] ?? type }));
  }
  const known = knownType(checker, type, node.span);
  return known.kind === "record" ? known.fields : rejectPattern(checker, node, known, "a record pattern");
}

function checkFieldsPattern(checker: Checker, node: PatternOf<"fields">, type: Type, origin: Origin): Pattern {
  const { span } = node;
  const maker = node.path && constructorWithFields(node.path);
  const declared = fieldsToMatch(checker, node, maker, type);
  const names = declared.map((field) => field.name);
  const given = new Map<number, Pattern>();
  for (const { name, pattern } of node.fields) {
    const index = fieldIndex(names, name, maker ? `\`${maker.name}\`` : quoted(checker, type), span);
    if (given.has(index)) reject("type", span, `the field \`${name.text}\` is matched more than once`);
    if (maker) checkFieldAccess(checker, maker, index, span);
    given.set(index, checkPattern(checker, pattern, declared[index]?.type ?? type, origin));
  }
  const missing = names.filter((_, index) => !given.has(index));
  if (missing.length > 0 && !node.hasRest) {
    reject("type", span, `this pattern does not mention the ${namesText(missing)}`, {
      help: `end it with \`${maker ? ".." : "_"}\` to pass over the other fields`,
    });
  }
  const fields = declared.map(
    (field, index): Pattern => given.get(index) ?? { kind: "wildcard", type: field.type, span },
  );
  return { kind: "compound", constructor: maker, fields, type, span };
}

function checkTuplePattern(checker: Checker, node: PatternOf<"tuple">, type: Type, origin: Origin): Pattern {
  const known = knownType(checker, type, node.span);
  if (known.kind !== "tuple" || known.elements.length !== node.elements.length) {
    rejectPattern(checker, node, known, `a tuple pattern with ${countText(node.elements.length, "element")}`);
  }
  const fields = node.elements.map((element, index) =>
    checkPattern(checker, element, known.elements[index] ?? type, origin),
  );
  return { kind: "compound", constructor: null, fields, type, span: node.span };
}

function checkPointerPattern(checker: Checker, node: PatternOf<"pointer">, type: Type, origin: Origin): Pattern {
  const known = knownType(checker, type, node.span);
  if (known.kind !== "pointer" || known.sigil !== node.sigil || isUnsized(shallow(known.target))) {
    rejectPattern(checker, node, known, `a pattern for ${node.sigil === "owned" ? "an" : "a"} ${node.sigil} pointer`);
  }
  return {
    kind: "dereference",
    target: checkPattern(checker, node.target, known.target, origin),
    type,
    span: node.span,
  };
}

function checkVectorPattern(checker: Checker, node: PatternOf<"vector">, type: Type, origin: Origin): Pattern {
  const known = knownType(checker, type, node.span);
  if (known.kind === "array") return checkElements(checker, node, known, "immutable", origin);
  const target = known.kind === "pointer" ? shallow(known.target) : known;
  if (known.kind !== "pointer" || target.kind !== "slice")
    return rejectPattern(checker, node, known, "a vector pattern");
  if (known.sigil !== "borrowed") {
    reject("type", node.span, `a vector pattern cannot match ${quoted(checker, known)}`, {
      help: "match on `.as_slice()`",
    });
  }
  return {
    kind: "dereference",
    target: checkElements(checker, node, target, known.mutability, origin),
    type,
    span: node.span,
  };
}

function checkElements(
  checker: Checker,
  node: PatternOf<"vector">,
  type: Type & { element: Type },
  mutability: ast.Mutability,
  origin: Origin,
): Pattern {
  const { element } = type;
  const checkAll = (parts: ast.Pattern[]): Pattern[] =>
    parts.map((part) => checkPattern(checker, part, element, origin));
  const slice: Type = { kind: "slice", element };
  const checkRest = (rest: ast.Pattern): Pattern => {
    if (rest.kind === "wildcard") return { kind: "wildcard", type: slice, span: rest.span };
    if (rest.kind === "vector") return checkElements(checker, rest, slice, mutability, origin);
    if (rest.kind !== "name" || rest.subpattern || definitionOfName(rest).kind !== "local") {
      return unsupported(rest.span, "this pattern for the rest of a vector");
    }
    const variable = declareVariable(checker, rest, pointerTo("borrowed", mutability, slice), origin, rest.byReference);
    const mode: BindingMode = { kind: "reference", mutability };
    return { kind: "binding", variable, mode, subpattern: null, type: slice, span: rest.span };
  };
  const before = checkAll(node.before);
  const rest = node.rest && checkRest(node.rest);
  return { kind: "vector", before, rest, after: checkAll(node.after), type, span: node.span };
}
