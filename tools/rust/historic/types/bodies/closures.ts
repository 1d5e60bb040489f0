/** Closures of every kind, with the bodies of `do` and `for`. */
import { reject } from "../../diagnostics/errors.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import type * as ast from "../../syntax/ast.ts";
import { lowerSignature } from "../declarations/lower-type.ts";
import { countText } from "../declarations/path-arguments.ts";
import { subtype } from "../inference/unify.ts";
import { eraseBoundRegions, regionsIn } from "../substitute.ts";
import { typesInSignature } from "../traverse.ts";
import {
  BOOL,
  type BuiltinBound,
  ERASED_REGION,
  type FunctionType,
  type Signature,
  shallow,
  type Type,
  UNIT,
} from "../type.ts";
import type { Capture, Expression } from "../typed.ts";
import { type Checker, type Frame, quoted, type Written } from "./checker.ts";
import { checkInFrame } from "./functions.ts";
import { createLoop } from "./loops.ts";
import { useVariable } from "./variables.ts";

type ClosureNode = Written<"closure">;

export function checkClosure(checker: Checker, node: ClosureNode, hint: Type | null): Expression {
  const expected = expectedFunction(checker, node, hint);
  const sigil = sigilOf(checker, node, expected);
  const signature = closureSignature(checker, node, expected);
  const inside = eraseBoundRegions(signature);
  const isLoop = node.sugar === "for";
  const loop = isLoop ? createLoop(checker, node) : null;
  const frame: Frame = {
    parent: checker.frame,
    result: returnedType(checker, node, sigil, inside),
    loops: loop ? [loop] : [],
    captureMode: isOnStack(sigil) ? "reference" : checker.rules.closures.heapCapture,
    captures: new Map(explicitCaptures(checker, node).map((capture) => [capture.variable, capture])),
  };
  const closure = checkInFrame(checker, frame, node, isLoop ? { ...signature, result: UNIT } : signature);
  const bounds = boundsOf(checker, sigil, expected);
  const isOnce = node.isOnce || (expected?.sigil === sigil && expected.isOnce);
  const type: Type = { kind: "function", sigil, isOnce, bounds, region: ERASED_REGION, signature };
  return { kind: "closure", closure: { ...closure, loop: loop?.target ?? null }, type, span: node.span };
}

function isOnStack(sigil: ast.FunctionSigil): boolean {
  return sigil === "stack" || sigil === "any";
}

function expectedFunction(checker: Checker, node: ClosureNode, hint: Type | null): FunctionType | null {
  const expected = hint && shallow(hint);
  const { sugar, span } = node;
  if (expected?.kind !== "function") {
    if (sugar !== "do" && sugar !== "for") return null;
    const found = expected ? `, and not ${quoted(checker, expected)}` : "";
    return reject("type", span, `the last parameter of a function used with \`${sugar}\` must be a function${found}`);
  }
  const { parameters, result } = expected.signature;
  if (sugar === "for" && !subtype(checker.inference, result, BOOL)) {
    reject(
      "type",
      span,
      `the body of a \`for\` gives \`bool\`, but this function wants ${quoted(checker, result)} of it`,
      {
        help: "use `do` with a function that cannot be stopped early",
      },
    );
  }
  const count = node.signature.parameters.length;
  if (count !== parameters.length) {
    const found = `a closure with ${countText(count, "parameter")}`;
    reject("type", span, `mismatched types: expected ${quoted(checker, expected)}, found ${found}`);
  }
  return expected;
}

function sigilOf(
  { rules, directValues }: Checker,
  node: ClosureNode,
  expected: FunctionType | null,
): ast.FunctionSigil {
  const { infersSigil, defaultSigil } = rules.closures;
  const isInferred = infersSigil === "always" || (infersSigil === "direct" && directValues.has(node));
  return node.sigil ?? (isInferred ? expected?.sigil : null) ?? defaultSigil;
}

/** What the closure leaves unwritten comes from the type that is expected of it. */
function closureSignature(checker: Checker, node: ClosureNode, expected: FunctionType | null): Signature {
  const written = lowerSignature(node.signature, checker.lowering, []);
  if (!expected) return written;
  const parameters = written.parameters.map((own, index) => {
    const source = node.signature.parameters[index];
    const wanted = expected.signature.parameters[index] ?? own;
    const isUntyped = source?.type.kind === "infer";
    const takesMode = !source?.mode && (isUntyped || checker.rules.closures.infersWrittenModes);
    return { type: isUntyped ? wanted.type : own.type, mode: takesMode ? wanted.mode : own.mode };
  });
  const isResultOpen = node.signature.result.kind === "infer" || node.sugar === "for";
  const result = isResultOpen ? expected.signature.result : written.result;
  const inherited = expected.signature.boundRegions.filter((region) =>
    typesInSignature({ ...written, parameters, result }).some((type) => regionsIn(type).includes(region)),
  );
  return { ...written, parameters, result, boundRegions: [...written.boundRegions, ...inherited] };
}

function returnedType(
  checker: Checker,
  node: ClosureNode,
  sigil: ast.FunctionSigil,
  signature: Signature,
): Type | null {
  if (node.sugar === "for") return isOnStack(sigil) ? checker.frame.result : null;
  return node.sigil !== null || checker.rules.closures.returnsFromBars ? signature.result : null;
}

function boundsOf({ rules }: Checker, sigil: ast.FunctionSigil, expected: FunctionType | null): BuiltinBound[] {
  if (rules.subtyping.hasSigilSubtyping) return [];
  return expected && expected.sigil !== "bare" ? expected.bounds : sigil === "owned" ? ["send"] : [];
}

function explicitCaptures(checker: Checker, node: ClosureNode): Capture[] {
  const captures: Capture[] = [];
  for (const { mode, path } of node.captures) {
    const { span } = path;
    const local = definitionOf(path);
    if (local.kind !== "local") continue;
    const variable = useVariable(checker, local, span);
    if (captures.some((earlier) => earlier.variable === variable)) {
      reject("type", span, `the variable \`${local.name}\` is captured more than once`);
    }
    captures.push({ variable, mode, isExplicit: true, span });
  }
  return captures;
}
