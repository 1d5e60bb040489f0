/** The direct parts of patterns, types and expressions, for walks that treat most kinds alike. */
import type * as ast from "./ast.ts";

export function subpatternsOf(pattern: ast.Pattern): ast.Pattern[] {
  switch (pattern.kind) {
    case "name":
      return pattern.subpattern ? [pattern.subpattern] : [];
    case "variant":
    case "tuple":
      return pattern.elements ?? [];
    case "fields":
      return pattern.fields.map((field) => field.pattern);
    case "pointer":
      return [pattern.target];
    case "vector":
      return [...pattern.before, ...(pattern.rest ? [pattern.rest] : []), ...pattern.after];
    default:
      return [];
  }
}

export function typesInSignature(signature: ast.SignatureNode): ast.TypeNode[] {
  return [...signature.parameters.map((parameter) => parameter.type), signature.result];
}

export function typesInPath(path: ast.Path): ast.TypeNode[] {
  return path.segments.flatMap((segment) => segment.types);
}

export function subtypesOf(type: ast.TypeNode): ast.TypeNode[] {
  switch (type.kind) {
    case "path":
      return typesInPath(type.path);
    case "pointer":
      return [type.target];
    case "slice":
    case "array":
      return [type.element];
    case "tuple":
      return type.elements;
    case "function":
      return typesInSignature(type.signature);
    case "record":
      return type.fields.map((field) => field.type);
    case "object":
      return type.methods.flatMap((method) => typesInSignature(method.signature));
    case "constrained":
      return [type.base];
    default:
      return [];
  }
}

/** Replaces each expression directly inside `node`, in the order of the text. Blocks and arms are left alone. */
export function replaceOperands(node: ast.Expression, replace: (operand: ast.Expression) => ast.Expression): void {
  switch (node.kind) {
    case "parenthesized":
      node.inner = replace(node.inner);
      return;
    case "tuple":
    case "vector":
      node.elements = node.elements.map(replace);
      return;
    case "repeat":
      node.element = replace(node.element);
      node.count = replace(node.count);
      return;
    case "store":
      node.literal = replace(node.literal);
      return;
    case "fields":
      for (const field of node.fields) field.value = replace(field.value);
      node.base &&= replace(node.base);
      return;
    case "allocate":
      node.place &&= replace(node.place);
      node.value = replace(node.value);
      return;
    case "borrow":
    case "unary":
    case "cast":
    case "copy":
    case "move":
      node.operand = replace(node.operand);
      return;
    case "binary":
    case "swap":
      node.left = replace(node.left);
      node.right = replace(node.right);
      return;
    case "assign":
      node.target = replace(node.target);
      node.value = replace(node.value);
      return;
    case "field":
      node.base = replace(node.base);
      return;
    case "index":
      node.base = replace(node.base);
      node.index = replace(node.index);
      return;
    case "call":
      node.callee = replace(node.callee);
      node.arguments = node.arguments.map(replace);
      return;
    case "methodCall":
      node.receiver = replace(node.receiver);
      node.arguments = node.arguments.map(replace);
      return;
    case "bind":
      node.callee = replace(node.callee);
      node.arguments = node.arguments.map((argument) => argument && replace(argument));
      return;
    case "object":
      for (const field of node.fields) field.value = replace(field.value);
      node.inner &&= replace(node.inner);
      return;
    case "if":
    case "while":
    case "doWhile":
      node.condition = replace(node.condition);
      return;
    case "match":
      node.scrutinee = replace(node.scrutinee);
      return;
    case "for":
      node.sequence = replace(node.sequence);
      return;
    case "return":
      node.value &&= replace(node.value);
      return;
    case "fail":
      node.message &&= replace(node.message);
      return;
    case "log":
      node.level = replace(node.level);
      node.value = replace(node.value);
      return;
    case "assert":
      node.condition = replace(node.condition);
      return;
    case "check":
      node.predicate = replace(node.predicate);
      return;
  }
}
