/** Token trees as text, spaced as `stringify!` spaces them. */
import { KEYWORDS } from "../syntax/lexer.ts";
import { CLOSING_DELIMITERS, DOC_COMMENT, isGroup, isKeyword, type Token } from "../syntax/tokens.ts";

const PUNCTUATION = /^[^\w([{$]|^\$$/;
const PREFIX_OPERATORS = new Set(["-", "!", "*", "&", "&&"]);
const TIGHT = new Set([".", "::", "..", "..="]);
const OPERAND_KEYWORDS = new Set(["self", "Self", "super", "crate", "true", "false", "await", "_"]);

export function stringify(trees: readonly Token[]): string {
  return print(trees, null);
}

/** `specifier` is that of the fragment around the trees. rustc prints expressions from their syntax tree. */
export function print(trees: readonly Token[], specifier: string | null): string {
  const gaps = specifier === "expr" || specifier === "ty" ? syntaxGaps(trees, specifier === "ty") : null;
  let text = "";
  for (const [index, token] of trees.entries()) {
    const previous = trees[index - 1];
    if (previous && (gaps ? gaps[index] : hasSourceGap(previous, token))) text += " ";
    text += printToken(token, previous?.kind === "!" && isName(trees[index - 2]) ? null : specifier);
  }
  return text;
}

function printToken(token: Token, specifier: string | null): string {
  if (token.kind === "fragment") return print(token.trees, token.text);
  if (token.kind === "$crate") return "$crate";
  if (token.text === DOC_COMMENT) return "#";
  if (token.kind === "identifier" && KEYWORDS["2015"].has(token.text)) return `r#${token.text}`;
  if (!isGroup(token)) return token.text;
  const inner = print(token.trees, specifier);
  const isTight = specifier === null && token.trees[0]?.start === token.start + 1 && !token.expandedFrom;
  const padding = token.kind === "{" && inner !== "" && !isTight ? " " : "";
  return token.kind + padding + inner + padding + CLOSING_DELIMITERS[token.kind];
}

function isName(token: Token | undefined): boolean {
  return token?.kind === "identifier";
}

function isPunctuation(token: Token): boolean {
  return PUNCTUATION.test(token.kind);
}

/** Tokens that touch in the source touch in the text, unless a macro's body wrote them. */
function hasSourceGap(left: Token, right: Token): boolean {
  const touches = left.file === right.file && left.end === right.start;
  if (touches && (!left.expandedFrom || (isPunctuation(left) && isPunctuation(right)))) return false;
  if ((left.kind === "." && !isPunctuation(right)) || (left.kind === "$" && isName(right))) return false;
  if (!isPunctuation(left) && [",", ";", "."].includes(right.kind)) return false;
  if (right.kind === "(" && (isName(left) || ["fn", "Self", "pub"].includes(left.kind))) return false;
  return !(left.kind === "#" && right.kind === "[") && !(touches && left.expandedFrom !== undefined);
}

/** For each token, whether the usual formatting of an expression or type has a space before it. */
function syntaxGaps(trees: readonly Token[], isType: boolean): boolean[] {
  const gaps: boolean[] = [];
  let expectsOperand = true;
  let isGlued = false;
  let angles = 0;
  let inClosureParams = false;
  for (const [index, token] of trees.entries()) {
    const { kind } = token;
    const opensAngle: boolean = kind === "<" && (isType || angles > 0 || expectsOperand);
    const closesAngle: boolean = angles > 0 && (kind === ">" || kind === ">>");
    const opensParams: boolean = kind === "|" && expectsOperand && !inClosureParams;
    const closesParams: boolean = kind === "|" && inClosureParams;
    const isMacroBang: boolean = kind === "!" && !expectsOperand;
    const isCall = (kind === "(" || kind === "[") && (!expectsOperand || trees[index - 1]?.kind === "fn");
    const attaches = isCall || isMacroBang || TIGHT.has(kind) || opensAngle || kind === "?";
    const isTrailing = [",", ";", ":"].includes(kind) || closesAngle || closesParams;
    gaps.push(!isGlued && !isTrailing && !(attaches && (!expectsOperand || isCall)));
    isGlued = TIGHT.has(kind) || opensAngle || opensParams || (expectsOperand && PREFIX_OPERATORS.has(kind));
    angles += opensAngle ? 1 : closesAngle ? -kind.length : 0;
    inClosureParams = opensParams || (inClosureParams && !closesParams);
    const isOperand = isKeyword(token) ? OPERAND_KEYWORDS.has(kind) : !isPunctuation(token) && kind !== "lifetime";
    expectsOperand = !(isOperand || closesAngle || isMacroBang || kind === "?");
  }
  return gaps;
}
