/** Takes a pattern apart into the tests that it makes and the variables that it binds. */
import type { Span } from "../../../common/span.ts";
import { bug, unsupported } from "../../diagnostics/diagnostic.ts";
import { adtOf } from "../../hir/definitions.ts";
import { somePattern, type TypedPattern, type TypedPatternOf } from "../../patterns/typed-pattern.ts";
import { hasDiscriminant } from "../../typeck/captures/fields.ts";
import type { Place, UserType } from "../mir.ts";
import { derefPlace, fieldPlace, project } from "../places.ts";

export interface Test {
  /** The matched place, not yet resolved to a closure's capture. */
  place: Place;
  pattern: TypedPatternOf<"fields" | "range" | "floatRange" | "string" | "slice" | "or">;
  /** The tests that become possible once this one has passed. */
  inner: Test[];
  /** For an or-pattern, the tests of each alternative. */
  alternatives: Test[][];
}

export interface Binding {
  source: Place;
  pattern: TypedPatternOf<"binding">;
}

export interface Ascription {
  place: Place;
  userType: UserType;
  relation: "subtype" | "supertype";
  span: Span;
}

/** One way in which a pattern can match. */
export interface Candidate {
  tests: Test[];
  bindings: Binding[];
  ascriptions: Ascription[];
}

/** Ten or-patterns of two alternatives in one pattern, each of which binds a variable. */
const MAX_CANDIDATES = 1024;

const ALWAYS: Candidate = { tests: [], bindings: [], ascriptions: [] };

/**
 * An or-pattern gives a candidate for each alternative if it binds variables, or if `hasGuard`, since a guard that
 * fails is tried again with the next alternative. Any other stays a single test.
 */
export function candidatesOf(place: Place, pattern: TypedPattern, hasGuard: boolean): Candidate[] {
  const candidates = unannotatedCandidates(place, pattern, hasGuard);
  const { annotation, span } = pattern;
  if (!annotation) return candidates;
  const relation = annotation.def.kind === "const" ? "supertype" : "subtype";
  const ascription: Ascription = { place, userType: { kind: "item", ...annotation }, relation, span };
  return candidates.map((candidate) => ({ ...candidate, ascriptions: [...candidate.ascriptions, ascription] }));
}

function unannotatedCandidates(place: Place, pattern: TypedPattern, hasGuard: boolean): Candidate[] {
  switch (pattern.kind) {
    case "wildcard":
    case "error":
      return [ALWAYS];
    case "binding": {
      // The parts are copied out before the whole is moved, so that `x @ Some(y)` works where `y` is `Copy`.
      const inner = pattern.subpattern ? candidatesOf(place, pattern.subpattern, hasGuard) : [ALWAYS];
      return inner.map((candidate) => ({
        ...candidate,
        bindings: [...candidate.bindings, { source: place, pattern }],
      }));
    }
    case "deref":
      return candidatesOf(derefPlace(place, pattern.target.type), pattern.target, hasGuard);
    case "fields": {
      const { variant, type } = pattern;
      const def = variant && adtOf(variant);
      const base =
        variant && def?.item().keyword === "enum" ? project(place, { kind: "downcast", variant, type }) : place;
      const parts = pattern.fields.map((field) =>
        candidatesOf(fieldPlace(base, field.index, field.pattern.type), field.pattern, hasGuard),
      );
      const inner = combine(parts, pattern.span);
      return def && hasDiscriminant(def) ? behindTest(place, pattern, inner) : inner;
    }
    case "slice": {
      const parts = elementsOf(place, pattern).map((element) => candidatesOf(element.place, element.pattern, hasGuard));
      const inner = combine(parts, pattern.span);
      const matchesAnyLength = pattern.rest !== null && pattern.before.length + pattern.after.length === 0;
      return pattern.type.kind === "array" || matchesAnyLength ? inner : behindTest(place, pattern, inner);
    }
    case "or": {
      const all = pattern.alternatives.flatMap((alternative) => candidatesOf(place, alternative, hasGuard));
      if (hasGuard || somePattern(pattern, (inner) => inner.kind === "binding")) return all;
      return [{ ...ALWAYS, tests: [{ place, pattern, inner: [], alternatives: all.map(({ tests }) => tests) }] }];
    }
    default:
      return behindTest(place, pattern, [ALWAYS]);
  }
}

function behindTest(place: Place, pattern: Test["pattern"], candidates: Candidate[]): Candidate[] {
  return candidates.map((candidate) => ({
    ...candidate,
    tests: [{ place, pattern, inner: candidate.tests, alternatives: [] }],
  }));
}

/** Every way to choose one candidate for each part. */
function combine(parts: Candidate[][], span: Span): Candidate[] {
  let combined = parts[0] ?? [ALWAYS];
  for (const part of parts.slice(1)) {
    if (combined.length * part.length > MAX_CANDIDATES) unsupported("a pattern with so many alternatives", span);
    combined = combined.flatMap((first) =>
      part.map((second) => ({
        tests: [...first.tests, ...second.tests],
        bindings: [...first.bindings, ...second.bindings],
        ascriptions: [...first.ascriptions, ...second.ascriptions],
      })),
    );
  }
  return combined;
}

function elementsOf(
  place: Place,
  { before, rest, after, type }: TypedPatternOf<"slice">,
): { place: Place; pattern: TypedPattern }[] {
  const isSlice = type.kind === "slice";
  let minLength = before.length + after.length;
  if (type.kind === "array" && rest) {
    minLength =
      type.length.kind === "const" ? Number(type.length.value) : bug("a pattern for an array of unknown length");
  }
  const element = (pattern: TypedPattern, offset: number, fromEnd: boolean) => ({
    place: project(place, { kind: "constantIndex", offset, minLength, fromEnd, type: pattern.type }),
    pattern,
  });
  const elements = before.map((pattern, index) => element(pattern, index, false));
  if (rest) {
    const to = isSlice ? after.length : minLength - after.length;
    const subslice = project(place, { kind: "subslice", from: before.length, to, fromEnd: isSlice, type: rest.type });
    elements.push({ place: subslice, pattern: rest });
  }
  after.forEach((pattern, index) => {
    const distance = after.length - index;
    elements.push(element(pattern, isSlice ? distance : minLength - distance, isSlice));
  });
  return elements;
}
