/** Token trees as text. rustc also breaks lines of more than 78 columns, which is not done here. */
import { KEYWORDS } from "../syntax/lexer.ts";
import { CLOSING_DELIMITERS, DOC_COMMENT, isGroup, isKeyword, type Token } from "../syntax/tokens.ts";

/** For each tree, whether a space comes before it. */
type Spacing = (trees: readonly Token[]) => boolean[];

const PUNCTUATION = /^[^\w([{$]|^\$$/;
const PREFIX_OPERATORS = new Set(["-", "!", "*", "&", "&&"]);
const TIGHT = new Set([".", "::", "..", "..="]);
const OPERAND_KEYWORDS = new Set(["self", "Self", "super", "crate", "true", "false", "await", "_"]);

/** Prints tokens as `stringify!` does, which mostly keeps the spacing of the source. */
export function stringify(trees: readonly Token[]): string {
  return print(trees, sourceSpacing);
}

/** Prints an expression as `assert!` does, which formats its condition afresh. */
export function formatExpression(trees: readonly Token[]): string {
  return print(trees, expressionSpacing);
}

function print(trees: readonly Token[], spacing: Spacing): string {
  const gaps = spacing(trees);
  const texts = trees.map((token, index) => {
    const isMacroInput = trees[index - 1]?.kind === "!" && isName(trees[index - 2]);
    return (index > 0 && gaps[index] ? " " : "") + printToken(token, isMacroInput ? sourceSpacing : spacing);
  });
  return texts.join("");
}

function printToken(token: Token, spacing: Spacing): string {
  if (token.kind === "fragment") return print(token.trees, spacing);
  if (token.kind === "$crate") return "$crate";
  if (token.text === DOC_COMMENT) return "#";
  if (token.kind === "identifier" && KEYWORDS["2015"].has(token.text)) return `r#${token.text}`;
  if (!isGroup(token)) return token.text;
  const inner = print(token.trees, spacing);
  const isTight = spacing === sourceSpacing && !/\s/.test(token.file.text.charAt(token.start + 1));
  const padding = token.kind === "{" && inner !== "" && !isTight ? " " : "";
  return token.kind + padding + inner + padding + CLOSING_DELIMITERS[token.kind];
}

function isName(token: Token | undefined): boolean {
  return token?.kind === "identifier";
}

function isPunctuation(token: Token): boolean {
  return PUNCTUATION.test(token.kind);
}

function sourceSpacing(trees: readonly Token[]): boolean[] {
  return trees.map((token, index) => hasSourceGap(trees[index - 1] ?? token, token));
}

/** Tokens that touch in the source touch in the text, unless a macro's body wrote them. */
function hasSourceGap(left: Token, right: Token): boolean {
  if (left.file === right.file && left.end === right.start && !left.expandedFrom) return false;
  if ((left.kind === "." && !isPunctuation(right)) || (left.kind === "$" && isName(right))) return false;
  if (!isPunctuation(left) && [",", ";", "."].includes(right.kind)) return false;
  const isCallee = isName(left) ? left.expandedFrom === right.expandedFrom : ["fn", "Self", "pub"].includes(left.kind);
  return !(right.kind === "(" && isCallee) && !(left.kind === "#" && right.kind === "[");
}

function expressionSpacing(trees: readonly Token[]): boolean[] {
  const gaps: boolean[] = [];
  let expectsOperand = true;
  let isGlued = false;
  let angles = 0;
  let inClosureParams = false;
  for (const token of trees) {
    const { kind } = token;
    const opensAngle: boolean = kind === "<" && (angles > 0 || expectsOperand);
    const closesAngle: boolean = angles > 0 && (kind === ">" || kind === ">>");
    const opensParams: boolean = kind === "|" && expectsOperand && !inClosureParams;
    const closesParams: boolean = kind === "|" && inClosureParams;
    const isMacroBang: boolean = kind === "!" && !expectsOperand;
    const isPostfix = isMacroBang || opensAngle || TIGHT.has(kind) || ["(", "[", "?"].includes(kind);
    const isTrailing = [",", ";", ":"].includes(kind) || closesAngle || closesParams;
    gaps.push(!isGlued && !isTrailing && !(isPostfix && !expectsOperand));
    isGlued = TIGHT.has(kind) || opensAngle || opensParams || (expectsOperand && PREFIX_OPERATORS.has(kind));
    angles += opensAngle ? 1 : closesAngle ? -kind.length : 0;
    inClosureParams = opensParams || (inClosureParams && !closesParams);
    const isOperand = isKeyword(token) ? OPERAND_KEYWORDS.has(kind) : !isPunctuation(token) && kind !== "lifetime";
    expectsOperand = !(isOperand || closesAngle || isMacroBang || kind === "?");
  }
  return gaps;
}
