/** `format_args!(f, "a {}", x)` becomes `f(&fmt::rt::arguments(&[fmt::rt::text("a "), fmt::rt::show(&x)]))`. */
import { present, reject } from "../../diagnostics/errors.ts";
import type * as ast from "../../syntax/ast.ts";
import { blockOf, nameExpression, namePattern } from "../../syntax/nodes.ts";
import {
  binary,
  booleanLiteral,
  borrow,
  characterLiteral,
  integerLiteral,
  libraryCall,
  match,
  storedVector,
  stringLiteral,
} from "../build.ts";
import type { Expander } from "../expander.ts";
import { parseArguments, stringOf } from "./arguments.ts";
import {
  checkAllUsed,
  checkArgumentNames,
  type FormatArguments,
  parseFormatArgument,
  useArgument,
} from "./format-arguments.ts";
import { type Choice, type Count, type Piece, parseFormatString, type Reference, type Style } from "./format-string.ts";

/** The function of `fmt::rt` for each trait. */
const FORMATTERS = new Map(
  Object.entries({
    "": "show",
    "?": "poly",
    b: "bool",
    c: "char",
    d: "signed",
    i: "signed",
    u: "unsigned",
    e: "lower_exp",
    E: "upper_exp",
    f: "float",
    o: "octal",
    p: "pointer",
    s: "string",
    t: "binary",
    x: "lower_hex",
    X: "upper_hex",
  }),
);
const ALIGNMENTS = { "": 0, "<": 1, ">": 2 };
const FLAG_BITS: Record<string, number> = { "+": 1, "-": 2, "#": 4, "0": 8 };
const COUNT_ROLE = "a count";

interface Formatting extends FormatArguments {
  /** Whether each argument is borrowed where it is used, and not bound to a name before. */
  isInline: boolean;
  /** Inside a choice: what its `#` prints. */
  chosen: (() => ast.Expression) | null;
}

export function expandFormatArgs(call: ast.MacroCall, expander: Expander): ast.Expression {
  const [callee, format, ...list] = parseArguments(call, expander, parseFormatArgument);
  if (!callee || !format) reject("macro", call.span, "this macro needs at least a format string");
  checkArgumentNames(list);
  const { span } = format.value;
  const pieces = parseFormatString(stringOf(format.value, call, expander), span);
  // A closure must be made after the arguments are evaluated, since it may borrow what they use.
  const isInline = list.length === 0 || (callee.value.kind === "path" && pieces.every(takesArgumentsInOrder));
  const formatting: Formatting = { list, nextIndex: 0, span, isInline, chosen: null };
  const parts = pieces.map((piece) => buildPiece(piece, formatting));
  checkAllUsed(formatting);

  const built = libraryCall("fmt::rt::arguments", [storedVector("borrowed", parts, call.span)], call.span);
  const result: ast.Expression = { kind: "call", callee: callee.value, arguments: [borrow(built)], span: call.span };
  if (isInline) return result;
  const values: ast.Expression = { kind: "tuple", elements: list.map(({ value }) => borrow(value)), span: call.span };
  const names = list.map((_, index) => namePattern(argumentName(formatting, index)));
  return match(values, [[{ kind: "tuple", elements: names, span: call.span }, result]], call.span);
}

function takesArgumentsInOrder(piece: Piece): boolean {
  if (piece.kind !== "argument") return true;
  const counts = [piece.style.width, piece.style.precision];
  return piece.argument === null && !piece.choice && counts.every((count) => !count || "value" in count);
}

function argumentName({ list }: Formatting, index: number): ast.Name {
  return { text: `__argument${index}`, span: present(list[index], "a format argument").value.span };
}

function referenceTo(formatting: Formatting, index: number): ast.Expression {
  if (formatting.isInline) return borrow(present(formatting.list[index], "a format argument").value);
  return nameExpression(argumentName(formatting, index));
}

function use(formatting: Formatting, reference: Reference, role: string): number {
  if (reference === null && formatting.chosen) {
    reject("macro", formatting.span, "inside `select` or `plural` an argument needs its number or name");
  }
  return useArgument(formatting, reference, role);
}

function buildPiece(piece: Piece, formatting: Formatting): ast.Expression {
  if (piece.kind === "text")
    return libraryCall("fmt::rt::text", [stringLiteral(piece.text, formatting.span)], formatting.span);
  if (piece.kind === "chosen") return present(formatting.chosen, "a choice")();
  const { style } = piece;
  const width = buildCount(style.width, formatting);
  const precision = buildCount(style.precision, formatting);
  if (piece.choice) return buildChoice(piece.argument, piece.choice, formatting);
  const value = referenceTo(formatting, use(formatting, piece.argument, `\`{:${style.trait}}\``));
  const { span } = value;
  const formatter = FORMATTERS.get(style.trait) ?? reject("macro", span, `unknown format trait \`${style.trait}\``);
  if (isPlain(style)) return libraryCall(`fmt::rt::${formatter}`, [value], span);
  const plain = libraryCall(`fmt::rt::${formatter === "show" ? "show_in_style" : formatter}`, [value], span);
  const flags = [...style.flags].reduce((bits, flag) => bits | (FLAG_BITS[flag] ?? 0), 0);
  const settings = [
    characterLiteral(style.fill, span),
    integerLiteral(ALIGNMENTS[style.align], "uint", span),
    integerLiteral(flags, "uint", span),
  ];
  return libraryCall("fmt::rt::styled", [plain, ...settings, width, precision], span);
}

function isPlain({ align, flags, width, precision }: Style): boolean {
  return !align && !flags && !width && !precision;
}

function countAt(formatting: Formatting, index: number): ast.Expression {
  const value = referenceTo(formatting, index);
  return libraryCall("fmt::rt::count", [value], value.span);
}

function buildCount(count: Count | null, formatting: Formatting): ast.Expression {
  if (count && "argument" in count) return countAt(formatting, use(formatting, count.argument, COUNT_ROLE));
  return integerLiteral(count?.value ?? -1, "int", formatting.span);
}

/** A chain of `if`s, each of which gives the pieces of one arm. */
function buildChoice(reference: Reference, choice: Choice, formatting: Formatting): ast.Expression {
  const { span } = formatting;
  const isPlural = choice.method === "plural";
  const index = use(formatting, reference, isPlural ? COUNT_ROLE : "a selector");
  const call = (name: string, ...others: ast.Expression[]): ast.Expression => {
    const value = referenceTo(formatting, index);
    return libraryCall(`fmt::rt::${name}`, [value, ...others], value.span);
  };
  const number = (value: number): ast.Expression => integerLiteral(value, "uint", span);
  const buildArm = (pieces: Piece[], offset: number): ast.Expression => {
    const outer = formatting.chosen;
    formatting.chosen = () => (isPlural ? call("number", number(offset)) : call("show"));
    const parts = pieces.map((piece) => buildPiece(piece, formatting));
    formatting.chosen = outer;
    return libraryCall("fmt::rt::group", [storedVector("owned", parts, span)], span);
  };
  const testOf = (selector: string | number): ast.Expression => {
    if (typeof selector === "number") return call("is_exactly", number(selector));
    const word = stringLiteral(selector, span);
    return isPlural ? call("is_plural", number(choice.offset), word) : call("is_selected", word);
  };

  // Exact numbers are tried before words, and know nothing of the offset.
  const exact = choice.arms.filter(({ selector }) => typeof selector === "number");
  const words = choice.arms.filter(({ selector }) => typeof selector === "string");
  let chain = buildArm(choice.other, choice.offset);
  for (const arm of [...exact, ...words].reverse()) {
    const consequent = blockOf(buildArm(arm.pieces, exact.includes(arm) ? 0 : choice.offset));
    chain = { kind: "if", condition: testOf(arm.selector), consequent, alternative: chain, span };
  }
  // With only an `other` case, nothing else would check the argument's type.
  if (choice.arms.length > 0) return chain;
  const condition = binary("&&", booleanLiteral(false, span), testOf(""));
  return { kind: "if", condition, consequent: blockOf(buildArm([], 0)), alternative: chain, span };
}
