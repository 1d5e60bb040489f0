/** Making pointers and following them: boxes, `&`, `*` and indexing. */
import { reject, unsupported } from "../../diagnostics/errors.ts";
import { definitionOf } from "../../resolve/resolutions.ts";
import { languageItem } from "../../resolve/scopes.ts";
import type * as ast from "../../syntax/ast.ts";
import { languageNameOf } from "../declarations/language-items.ts";
import { pointerTo, shallow, type Type, UINT } from "../type.ts";
import type { Expression } from "../typed.ts";
import { compoundOf } from "./aggregates.ts";
import { autoderefSteps, firstStep, nextStep } from "./autoderef.ts";
import { type Checker, quoted, type Written } from "./checker.ts";
import { checkAgainst, knownType, storedType } from "./demands.ts";
import { inherentCandidates } from "./methods/candidates.ts";
import { abandoned, neverFinishes } from "./nodes.ts";
import { demandInteger } from "./operators.ts";
import { checkOverloaded } from "./overloading.ts";
import { elementTypeOf, sequencePlace } from "./sequences.ts";

function targetHint(hint: Type | null): Type | null {
  const type = hint && shallow(hint);
  return type?.kind === "pointer" ? type.target : null;
}

export function checkAllocate(checker: Checker, node: Written<"allocate">, hint: Type | null): Expression {
  const { span } = node;
  const value = checker.check(node.value, targetHint(hint));
  const target = storedType(checker, value);
  if (!node.place || heapNamedBy(node.place) === "exchange_heap") {
    return { kind: "allocate", value, type: pointerTo(node.sigil, node.mutability, target), span };
  }
  if (heapNamedBy(node.place) !== "managed_heap") reject("type", span, "`box` can only allocate in `HEAP` or `GC`");
  const gc = languageItem(checker.environment.program, "gc");
  if (gc?.kind !== "struct") return unsupported(span, "`box(GC)`");
  const pointer: Expression = { kind: "allocate", value, type: pointerTo("managed", "immutable", target), span };
  return compoundOf(gc, [pointer], { kind: "adt", definition: gc, regions: [], arguments: [target] }, span);
}

function heapNamedBy(place: ast.Expression): string | null {
  const definition = place.kind === "path" ? definitionOf(place.path) : null;
  return definition?.kind === "static" ? languageNameOf(definition) : null;
}

export function checkBorrow(checker: Checker, node: Written<"borrow">, hint: Type | null): Expression {
  const { mutability, span } = node;
  const place = checker.check(node.operand, targetHint(hint), mutability === "mutable");
  if (neverFinishes(place)) return abandoned([place], span);
  return {
    kind: "borrow",
    mutability,
    place,
    isImplicit: false,
    type: pointerTo("borrowed", mutability, place.type),
    span,
  };
}

export function checkDereference(checker: Checker, node: Written<"unary">, isWritten: boolean): Expression {
  const { span } = node;
  const pointer = checker.check(node.operand, null, isWritten);
  const type = knownType(checker, pointer.type, span);
  if (type.kind === "never") return abandoned([pointer], span);
  if (type.kind === "pointer" && type.sigil === "raw") {
    return { kind: "dereference", pointer, isImplicit: false, type: type.target, span };
  }
  const place = nextStep(checker, firstStep(checker, pointer, isWritten))?.build();
  if (place) return place.kind === "dereference" ? { ...place, isImplicit: false, span } : { ...place, span };
  const isWrapper = type.kind === "adt" && checker.rules.operators.dereferencesNewtypes;
  return reject("type", span, `${quoted(checker, type)} cannot be dereferenced`, {
    ...(isWrapper && { help: "an enum can be only if it has a single variant with a single field" }),
  });
}

export function checkIndex(checker: Checker, node: Written<"index">, isWritten: boolean): Expression {
  const { span } = node;
  const base = checker.check(node.base, null, isWritten);
  if (neverFinishes(base)) return abandoned([base], span);
  for (const step of autoderefSteps(checker, base, isWritten)) {
    const type = elementTypeOf(knownType(checker, step.type, span));
    if (!type) continue;
    const index = checker.rules.operators.indexesByAnyInteger
      ? demandInteger(checker, checker.check(node.index))
      : checkAgainst(checker, node.index, UINT);
    return { kind: "index", base: sequencePlace(step.build()), index, type, span };
  }
  const message = `${quoted(checker, base.type)} cannot be indexed`;
  const overloaded = checkOverloaded(checker, "[]", base, node.index, span);
  if (overloaded) return overloaded;
  const hasGetter = [...autoderefSteps(checker, base, false)].some(
    (step) => inherentCandidates(checker, step.type, "get").length > 0,
  );
  return reject("type", span, message, { ...(hasGetter && { help: "call its method `get`" }) });
}
