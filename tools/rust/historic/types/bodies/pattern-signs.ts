/** The literals of a match must agree on being signed, as they are written and not as they are inferred. */
import { reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { isSigned } from "../declarations/primitives.ts";

export function checkPatternSigns(arms: ast.Arm[]): void {
  let first: ast.Expression | undefined;
  for (const { patterns, guard } of arms) {
    for (const pattern of patterns) {
      const [low, high] = integersIn(pattern);
      if (!low) continue;
      if (high) requireSameSign(low, high, "in a range");
      if (first) requireSameSign(first, low, "between arms");
      // An arm with a guard hides nothing, so the later ones are not compared with it.
      if (!guard) first ??= low;
    }
  }
}

function integersIn(pattern: ast.Pattern): ast.Expression[] {
  if (pattern.kind === "name") return pattern.subpattern ? integersIn(pattern.subpattern) : [];
  const bounds = pattern.kind === "range" ? [pattern.low, pattern.high] : [];
  return (pattern.kind === "constant" ? [pattern.value] : bounds).filter((value) => signOf(value) !== null);
}

function signOf(value: ast.Expression): "signed" | "unsigned" | null {
  if (value.kind !== "literal" || value.literal.kind !== "integer") return null;
  return isSigned(value.literal.suffix ?? "int") ? "signed" : "unsigned";
}

function requireSameSign(earlier: ast.Expression, later: ast.Expression, where: string): void {
  if (signOf(earlier) === signOf(later)) return;
  reject("type", earlier.span, `mismatched types ${where}: this literal counts as ${signOf(earlier)}`, {
    notes: [{ span: later.span, text: `this one counts as ${signOf(later)}` }],
    help: "give all of them the same suffix, or none",
  });
}
