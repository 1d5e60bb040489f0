/** Literals, comparisons, negations and casts that do not do what they seem to. */
import { groupBy } from "../../../../collections/group-by.ts";
import type * as ast from "../../syntax/ast.ts";
import type { IntegerName } from "../../syntax/token.ts";
import { bitsOf, isSigned } from "../../types/declarations/primitives.ts";
import { sameType } from "../../types/type-key.ts";
import type { Expression } from "../../types/typed.ts";
import type { Finding } from "../levels.ts";
import { type Part, typedExpressionsOf } from "../parts.ts";

type Written<Kind> = ast.Expression & { kind: Kind };

/** These need both trees: the typed one has cut each literal to its type, and has lost the parentheses. */
export function findNumberMistakes(part: Part): Finding[] {
  const typedBySpan = groupBy(typedExpressionsOf(part), ({ span }) => span);
  const negated = new Set<ast.Expression>();
  return part.contents.expressions.flatMap((node): Finding[] => {
    if (node.kind === "unary" && node.operator === "-" && !negated.has(node)) negated.add(node.operand);
    if (node.kind === "parenthesized" && negated.has(node)) negated.add(node.inner);
    const typed = typedBySpan.get(node.span)?.find(({ kind }) => kind === node.kind);
    if (!typed) return [];
    if (node.kind === "literal") return findOverflow(node, typed, negated.has(node));
    if (node.kind === "binary") return findUselessComparison(node, typed);
    if (node.kind === "unary") return findUnsignedNegation(node, typed);
    const isIdle = node.kind === "cast" && typed.kind === "cast" && sameType(typed.operand.type, typed.type);
    return isIdle ? [{ lint: "unnecessary_typecast", span: node.type.span, message: "unnecessary type cast" }] : [];
  });
}

function rangeOf(name: IntegerName): { least: bigint; most: bigint } {
  const count = 1n << BigInt(bitsOf(name));
  return isSigned(name) ? { least: -count / 2n, most: count / 2n - 1n } : { least: 0n, most: count - 1n };
}

/** The compiler held a literal in 64 bits, so one of a type that wide was never out of range. */
function findOverflow({ literal, span }: Written<"literal">, { type }: Expression, isNegated: boolean): Finding[] {
  if (literal.kind !== "integer" || type.kind !== "integer" || bitsOf(type.name) === 64) return [];
  const { least, most } = rangeOf(type.name);
  const value = isNegated && isSigned(type.name) ? -literal.value : literal.value;
  if (least <= value && value <= most) return [];
  const help = `\`${type.name}\` goes from ${least} to ${most}`;
  return [{ lint: "type_overflow", span, message: "literal out of range for its type", help }];
}

function findUselessComparison({ operator, left, right, span }: Written<"binary">, typed: Expression): Finding[] {
  const bound = left.kind === "literal" ? left : right;
  if (bound.kind !== "literal" || bound.literal.kind !== "integer" || typed.kind !== "binary") return [];
  const { type } = typed.left;
  if (type.kind !== "integer" || !["==", "!=", "<", "<=", ">", ">="].includes(operator)) return [];
  const { least, most } = rangeOf(type.name);
  const { value } = bound.literal;
  // `x < least` is never true and `x >= least` always, and likewise at the other end or with the sides exchanged.
  const dividesBelow = (operator === "<" || operator === ">=") === (bound === right);
  const isAtEdge = operator !== "==" && operator !== "!=" && value === (dividesBelow ? least : most);
  if (!isAtEdge && least <= value && value <= most) return [];
  const help = `\`${type.name}\` goes from ${least} to ${most}`;
  return [{ lint: "type_limits", span, message: "this comparison is useless due to type limits", help }];
}

/** A literal without a suffix may be negated, as a short way to write the largest values. */
function findUnsignedNegation({ operator, operand, span }: Written<"unary">, { type }: Expression): Finding[] {
  if (operator !== "-" || type.kind !== "integer" || isSigned(type.name)) return [];
  if (operand.kind === "literal" && operand.literal.kind === "integer" && !operand.literal.suffix) return [];
  return [{ lint: "unsigned_negate", span, message: "negation of an unsigned integer, which wraps around" }];
}
