/** Whether a path has as many type and lifetime arguments as what it names. */
import { reject } from "../../diagnostics/errors.ts";
import type { Path, TypeNode } from "../../syntax/ast.ts";
import type { Region } from "../type.ts";
import { type LoweringContext, lowerRegion } from "./context.ts";

export function typeArgumentsOf(path: Path): TypeNode[] {
  return path.segments.flatMap((segment) => segment.types);
}

export function countText(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count === 1 ? "" : "s"}`;
}

function nameOf(path: Path): string {
  return `\`${path.segments.at(-1)?.name.text}\``;
}

export function requireArgumentCount(path: Path, given: number, least: number, most: number): void {
  if (given >= least && given <= most) return;
  const limit = least === most ? "" : given < least ? "at least " : "at most ";
  const expected = countText(given < least ? least : most, "type argument");
  reject("type", path.span, `${nameOf(path)} takes ${limit}${expected}, but has ${given}`);
}

/** Rejects type arguments on a path that takes none, such as a primitive or a type parameter. */
export function rejectArguments(path: Path, context: LoweringContext): void {
  if (context.crate.edition.declarations.ignoresSurplusTypeArguments) return;
  requireArgumentCount(path, typeArgumentsOf(path).length, 0, 0);
  lowerRegionArguments(0, path, context);
}

/** A path names all its lifetimes or none. */
export function lowerRegionArguments(expected: number, path: Path, context: LoweringContext): Region[] {
  const names = path.segments.at(-1)?.lifetimes ?? [];
  if (expected === 0 && path.segments.at(-1)?.hasUnnamedLifetime) {
    reject("lifetime", path.span, `${nameOf(path)} is not declared with \`/&\`, so it takes no lifetime`);
  }
  if (names.length === 0) return Array.from({ length: expected }, () => lowerRegion(null, path.span, context));
  if (names.length !== expected) {
    reject("lifetime", path.span, `${nameOf(path)} takes ${countText(expected, "lifetime")}, but has ${names.length}`);
  }
  return names.map((name) => lowerRegion(name, path.span, context));
}
