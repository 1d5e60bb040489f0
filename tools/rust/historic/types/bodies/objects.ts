/** The objects of 2011: fields that only their methods see, and a structural type. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { lowerSignature } from "../declarations/lower-type.ts";
import { bareFunctionType } from "../declarations/signatures.ts";
import { unify } from "../inference/unify.ts";
import type { FunctionType, Signature, Type } from "../type.ts";
import type { Expression, ObjectMethod } from "../typed.ts";
import { type Checker, type Frame, inFrame, lowerWritten, quoted, type Written } from "./checker.ts";
import { checkAgainst, knownType } from "./demands.ts";
import { checkInFrame } from "./functions.ts";
import { declareVariable } from "./variables.ts";

interface MethodType {
  name: string;
  signature: Signature;
}

export function boundMethodType(signature: Signature): FunctionType {
  return { ...bareFunctionType(signature), sigil: "managed" };
}

export function checkObject(checker: Checker, node: Written<"object">): Expression {
  const inner = node.inner && checker.check(node.inner);
  const fields = node.fields.map((field) => {
    const type = lowerWritten(checker, field.type);
    const value = checkAgainst(checker, field.value, type);
    return { variable: declareVariable(checker, field.pattern, type, "objectField"), value };
  });
  const own = node.methods.map((method) => ({
    method,
    signature: lowerSignature(method.signature, checker.lowering, []),
  }));
  const inherited = inner ? methodsOf(checker, inner) : [];
  const signatures = new Map(inherited.map(({ name, signature }) => [name, signature]));
  for (const { method, signature } of own) {
    checkOverride(checker, method.name, signature, signatures.get(method.name.text));
    signatures.set(method.name.text, signature);
  }
  const all = [...signatures].map(([name, signature]) => ({ name, signature }));
  const type: Type = { kind: "object", methods: all.sort((left, right) => (left.name < right.name ? -1 : 1)) };
  const methods = own.map(({ method, signature }) => checkMethod(checker, method, signature, type));
  return { kind: "object", fields, methods, inner, type, span: node.span };
}

function methodsOf(checker: Checker, inner: Expression): MethodType[] {
  const type = knownType(checker, inner.type, inner.span);
  if (type.kind === "object") return type.methods;
  return reject("type", inner.span, `only an object can be extended, and this is ${quoted(checker, type)}`);
}

function checkOverride(
  checker: Checker,
  name: ast.Name,
  signature: Signature,
  overridden: Signature | undefined,
): void {
  if (!overridden) return;
  const [own, original] = [bareFunctionType(signature), bareFunctionType(overridden)];
  if (unify(checker.inference, own, original)) return;
  const types = `${quoted(checker, own)}, but the method that it overrides is ${quoted(checker, original)}`;
  reject("type", name.span, `\`${name.text}\` has the type ${types}`);
}

function checkMethod(checker: Checker, method: ast.ObjectMethod, signature: Signature, selfType: Type): ObjectMethod {
  const { result } = signature;
  const frame: Frame = { parent: checker.frame, result, loops: [], captureMode: "reference", captures: new Map() };
  const self = inFrame(checker, frame, () => declareVariable(checker, method.self, selfType, "self"));
  self.mode = "reference";
  const closure = checkInFrame(checker, frame, method, signature);
  return { name: method.name.text, self, type: boundMethodType(signature), closure };
}
