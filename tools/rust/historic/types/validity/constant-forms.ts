/** Which expressions a constant may be made of. */
import { reject } from "../../diagnostics/errors.ts";
import type { Crate, Definition, StaticDefinition } from "../../resolve/definitions.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import type { Expression, Path } from "../../syntax/ast.ts";
import { typeArgumentsOf } from "../declarations/path-arguments.ts";

/** Gives the statics that the expression names. */
export function checkConstantForm(expression: Expression, crate: Crate): StaticDefinition[] {
  const operands = operandsOf(expression, crate);
  if (typeof operands === "string") reject("constant", expression.span, `a constant cannot ${operands}`);
  const named = expression.kind === "path" ? definitionOf(expression.path) : null;
  return named?.kind === "static" ? [named] : operands.flatMap((operand) => checkConstantForm(operand, crate));
}

const NOT_CONSTANT = "hold this kind of expression";

/** The parts of an allowed expression, or else the end of the sentence "a constant cannot …". */
function operandsOf(expression: Expression, crate: Crate): Expression[] | string {
  const forms = crate.edition.declarations.constantForms;
  switch (expression.kind) {
    case "literal":
      return expression.literal.kind !== "string" || forms.includes("strings") ? [] : "be a string in this edition";
    case "parenthesized":
      return [expression.inner];
    case "unary":
      return expression.operator !== "*" || forms.includes("data") ? [expression.operand] : "dereference a pointer";
    case "binary":
      return [expression.left, expression.right];
    case "cast":
      return forms.includes("casts") ? [expression.operand] : "hold a cast in this edition";
    case "path":
      return pathProblem(expression.path, crate) ?? [];
    case "allocate":
      return "allocate a box";
    case "store":
      if (!forms.includes("data")) return [expression.literal];
      return expression.storage === "borrowed" ? [expression.literal] : "allocate a vector or string";
    default:
      return forms.includes("data") ? dataOperandsOf(expression) : NOT_CONSTANT;
  }
}

function pathProblem(path: Path, crate: Crate): string | null {
  const forms = crate.edition.declarations.constantForms;
  const definition = definitionOf(path);
  if (forms.includes("data")) {
    if (typeArgumentsOf(path).length > 0) return "give type arguments";
    const isMethod = definition.kind === "function" && definition.owner !== null;
    return definition.kind === "local" || isMethod
      ? `refer to \`${definition.name}\`, which is not a constant or a free function`
      : null;
  }
  if (!forms.includes("constants")) return "refer to other items in this edition";
  if (definition.kind !== "static") return `refer to \`${definition.name}\`, which is not a constant`;
  return definition.crate === crate ? null : "refer to a constant of another crate in this edition";
}

function dataOperandsOf(expression: Expression): Expression[] | string {
  switch (expression.kind) {
    case "tuple":
    case "vector":
      return expression.elements;
    case "repeat":
      return [expression.element, expression.count];
    case "fields":
      return [...expression.fields.map((field) => field.value), ...(expression.base ? [expression.base] : [])];
    case "field":
      return [expression.base];
    case "index":
      return [expression.base, expression.index];
    case "borrow":
      return expression.mutability === "mutable" ? "hold a mutable reference" : [expression.operand];
    case "call": {
      const { callee } = expression;
      const isConstruction = callee.kind === "path" && isConstructor(definitionOf(callee.path));
      return isConstruction
        ? [callee, ...expression.arguments]
        : "call a function, other than a struct's or variant's constructor";
    }
    default:
      return NOT_CONSTANT;
  }
}

function isConstructor(definition: Definition): boolean {
  return definition.kind === "struct" || definition.kind === "variant";
}
