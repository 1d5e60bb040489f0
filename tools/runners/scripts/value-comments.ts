/** Rewrites JavaScript so that node-values.ts sees the result of each statement that a comment such as `//=> 3` follows. */
import type { AnyNode, Comment } from "acorn";
import { hasValueComments, VALUE_COMMENT_START } from "../script-kinds.ts";
import { acorn, childrenOf, parseJavaScript } from "./parse-javascript.ts";

const ARROW = /^[\s*]*(?:=>|→|⇒)[ \t]?/;

/** esbuild keeps only the comments that start with `!`. The number is the line that the comment was written on. */
const KEPT = /(?<=\/[/*])!value:(\d+):/g;

/** For TypeScript, before its types are removed. `watchValues` undoes it. */
export function keepValueComments(code: string): string {
  let isOpen = false;
  const lines = code.split("\n").map((text, index) => {
    const keep = (comment: string): string => `${comment.slice(0, 2)}!value:${index + 1}:${comment.slice(2)}`;
    const goesOn = isOpen && /^\s*\/\//.test(text);
    isOpen = goesOn || hasValueComments("typescript", text);
    return goesOn ? text.replace("//", keep) : text.replace(/\/\*\s*$/, keep).replace(VALUE_COMMENT_START, keep);
  });
  return lines.join("\n");
}

interface Claim {
  line: number;
  text: string;
  /** The offset at which the code before it ends. */
  after: number;
}

function isUnbalanced(text: string): boolean {
  const bare = text.replace(/"[^"\n]*"|'[^'\n]*'/g, "");
  return (bare.match(/[{[(]/g)?.length ?? 0) > (bare.match(/[}\])]/g)?.length ?? 0);
}

/** Several arrows after one statement are one claim, and so are the lines of a value that leaves a bracket open. */
function claimsIn(code: string, comments: Comment[]): Claim[] {
  const claims: Claim[] = [];
  let [after, previousEnd] = [0, 0];
  for (const { value, start, end, loc, type } of comments) {
    const between = code.slice(previousEnd, start);
    if (between.trim() !== "") after = previousEnd + between.trimEnd().length;
    previousEnd = end;
    const [tag = "", written] = /^!value:(\d+):/.exec(value) ?? [];
    const body = value.slice(tag.length);
    const text = (type === "Block" ? body.replace(ARROW, "").replace(/^\s*\* /gm, "") : body.replace(ARROW, "")).trim();
    const open = claims.at(-1)?.after === after ? claims.at(-1) : undefined;
    if (open && (ARROW.test(body) || isUnbalanced(open.text) || open.text === "")) open.text += `\n${text}`;
    else if (ARROW.test(body)) claims.push({ line: Number(written ?? loc?.start.line), text, after });
  }
  return claims;
}

function isLiteral(node: AnyNode): boolean {
  if (node.type === "Identifier") return ["undefined", "NaN", "Infinity"].includes(node.name);
  if (node.type === "Property") return !node.computed && isLiteral(node.value);
  const kinds = [
    "Literal",
    "ArrayExpression",
    "ObjectExpression",
    "UnaryExpression",
    "TemplateLiteral",
    "TemplateElement",
  ];
  return kinds.includes(node.type) && childrenOf(node).every(isLiteral);
}

/** The source of the value that a comment spells out, without a remark after it. Anything else is never evaluated. */
function literalIn(text: string): string | null {
  for (const candidate of [text, text.replace(/\s+\([^()]*\)$/, "")]) {
    try {
      const node = acorn().parseExpressionAt(candidate, 0, { ecmaVersion: "latest" });
      if (isLiteral(node) && /^\s*;?\s*(?:\/\/.*)?$/.test(candidate.slice(node.end)))
        return candidate.slice(node.start, node.end);
    } catch {
      // It is prose, or the way that Node prints a value, and is compared as text.
    }
  }
  return null;
}

const HAS_BODY = ["Program", "BlockStatement", "StaticBlock", "SwitchCase"];

/** The innermost statement that ends at `offset`. */
function statementEndingAt(parent: AnyNode, offset: number): { statement: AnyNode; isInBody: boolean } | null {
  const node = childrenOf(parent).find(({ start, end }) => start < offset && offset <= end);
  if (!node) return null;
  const isStatement =
    node.end === offset && /Statement$|^(?:Variable|ExportNamed|ExportDefault)Declaration$/.test(node.type);
  const own =
    isStatement && node.type !== "BlockStatement"
      ? { statement: node, isInBody: HAS_BODY.includes(parent.type) }
      : null;
  return node.type.startsWith("Export") && own ? own : (statementEndingAt(node, offset) ?? own);
}

/** The expression whose value a comment means: of `console.log(x)`, that is `x`. */
function resultOf(statement: AnyNode): AnyNode | null | undefined {
  if (statement.type === "ExportNamedDeclaration") return statement.declaration && resultOf(statement.declaration);
  if (statement.type === "VariableDeclaration") return statement.declarations.at(-1)?.init;
  if (statement.type === "ReturnStatement") return statement.argument;
  if (statement.type !== "ExpressionStatement") return null;
  const { expression } = statement;
  const callee =
    expression.type === "CallExpression" && expression.callee.type === "MemberExpression"
      ? expression.callee.object
      : null;
  if (expression.type !== "CallExpression" || callee?.type !== "Identifier" || callee.name !== "console")
    return expression;
  const [only, another] = expression.arguments;
  return another || only?.type === "SpreadElement" ? null : only;
}

const VALUES = 'globalThis[Symbol.for("proofbook.values")]';

/** Every line stays where it is. Code that cannot be parsed is left to Node, which says why. */
export function watchValues(code: string, file: string, sourceType: "module" | "commonjs"): string {
  const comments: Comment[] = [];
  let program: AnyNode;
  try {
    program = parseJavaScript(code, sourceType, comments);
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return `${code.replace(KEPT, "")}\n;${VALUES}.claim(${JSON.stringify(file)}, 1, "");`;
  }
  const claims = claimsIn(code, comments);
  const declarations = claims.map(({ line, text }) => {
    const literal = literalIn(text)?.replace(/\s*\n\s*/g, " ");
    const isSafe = literal !== undefined && literalIn(literal) === literal;
    return `${VALUES}.claim(${JSON.stringify(file)}, ${line}, ${JSON.stringify(text)}${isSafe ? `, ${literal}` : ""});`;
  });
  const insertions = claims.flatMap(({ line, after }): [number, string][] => {
    const found = statementEndingAt(program, after);
    if (!found) return [];
    const { statement, isInBody } = found;
    const [value, claim] = [resultOf(statement), `${VALUES}.at(${line})`];
    const returns = statement.type === "ReturnStatement";
    const seen: [number, string][] = value
      ? [
          [value.start, ` ${claim}.${returns ? "end" : "saw"}((`],
          [value.end, "))"],
        ]
      : [];
    const ending = `;${returns ? "" : `${claim}.end();`}${isInBody ? "" : "}"}`;
    return [[statement.start, `${isInBody ? "" : "{"}${claim}.begin();`], ...seen, [statement.end, ending]];
  });
  // The declarations go after a `#!` line and after "use strict", which must come first.
  const start = childrenOf(program).find((node) => !("directive" in node && node.directive))?.start ?? code.length;
  const all: [number, string][] = [[start, `${declarations.join("")}`], ...insertions];
  let [rewritten, done] = ["", 0];
  for (const [offset, text] of all.sort(([left], [right]) => left - right)) {
    rewritten += code.slice(done, offset) + text;
    done = offset;
  }
  return (rewritten + code.slice(done)).replace(KEPT, "");
}
