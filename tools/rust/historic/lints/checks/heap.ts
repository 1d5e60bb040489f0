/** Uses of the heap, for programs that forswear it, and boxes that are only borrowed from. */
import type { Span } from "../../../common/span.ts";
import type { Edition } from "../../editions/edition.ts";
import { itemContext } from "../../types/declarations/context.ts";
import { lowerType, typeOfAlias } from "../../types/declarations/lower-type.ts";
import { signatureOf } from "../../types/declarations/signatures.ts";
import { someType, typesInSignature } from "../../types/traverse.ts";
import type { Type } from "../../types/type.ts";
import { typeText } from "../../types/type-text.ts";
import type { Expression } from "../../types/typed.ts";
import { denialOf, type Finding } from "../levels.ts";
import { type Part, typedExpressionsOf } from "../parts.ts";

export function findHeapUse(part: Part): Finding[] {
  const { edition } = part.scope.crate;
  const expressions = typedExpressionsOf(part);
  const methods = new Set(
    expressions.flatMap((call) => (call.kind === "call" && call.form !== "call" ? call.callee : [])),
  );
  const written = expressions.filter((expression) => !methods.has(expression));
  const pointers = [
    ...declaredTypesOf(part).flatMap((type) => findPointers(type, part.node.span, edition)),
    ...written.flatMap(({ type, span }) => findPointers(type, span, edition)),
  ];
  const vectors = written
    .filter(({ type }) => type.kind === "pointer" && type.sigil === "owned" && type.target.kind === "slice")
    .map(
      ({ span }): Finding => ({
        lint: "deprecated_owned_vector",
        span,
        message: "use of a `~[T]` vector",
        help: "use `Vec`",
      }),
    );
  const deniesBoth = denialOf(part.levels, "heap_memory") !== null;
  return [
    ...pointers.map((finding): Finding => (deniesBoth ? { ...finding, lint: "heap_memory" } : finding)),
    ...vectors,
  ];
}

function declaredTypesOf(part: Part): Type[] {
  const { definition, parent } = part;
  if (part.kind === "item" && definition?.kind === "function") return typesInSignature(signatureOf(definition));
  if (definition?.kind === "alias") return [typeOfAlias(definition)];
  if (part.kind !== "field" || parent?.definition?.kind !== "struct") return [];
  return [lowerType(part.node.type, itemContext(parent.definition))];
}

function findPointers(type: Type, span: Span, edition: Edition): Finding[] {
  const uses = (sigil: "owned" | "managed"): boolean =>
    someType(type, (part) => "sigil" in part && part.sigil === sigil);
  return (["owned", "managed"] as const).filter(uses).map((sigil) => ({
    lint: `${sigil}_heap_memory`,
    span,
    message: `the type \`${typeText(type, edition)}\` uses ${sigil} pointers`,
  }));
}

export function findNeedlessAllocations(part: Part): Finding[] {
  // The compiler did not look through parentheses, as in `(~shape).area()`.
  const wrapped = new Set(
    part.contents.expressions.flatMap((node) => (node.kind === "parenthesized" ? node.inner.span : [])),
  );
  return typedExpressionsOf(part).flatMap((borrow): Finding[] => {
    if (borrow.kind !== "borrow" || !borrow.isImplicit) return [];
    const { place } = borrow;
    if (place.kind !== "dereference" || !place.isImplicit || !isFreshBox(place.pointer)) return [];
    if (wrapped.has(place.pointer.span)) return [];
    const help = `it is only borrowed: use \`${borrow.mutability === "mutable" ? "&mut" : "&"}\` instead`;
    return [{ lint: "unnecessary_allocation", span: place.pointer.span, message: "unnecessary allocation", help }];
  });
}

function isFreshBox({ kind, type }: Expression): boolean {
  return kind === "allocate" || (kind === "vector" && type.kind === "pointer" && type.sigil === "owned");
}
