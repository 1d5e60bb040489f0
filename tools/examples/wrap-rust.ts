/** Makes a whole program of a Rust example, by the rules of its edition. Browsers use this too, so it needs no Node. */

import type { HistoricEdition } from "../rust/common/editions.ts";
import { blank, maskRust, splitTopLevel, type TopLevel } from "../rust/common/outline.ts";

export interface Wrapped {
  source: string;
  /** For each line of `source`, the index of the example's line that it is, or null. Columns never move. */
  lineMap: (number | null)[];
}

export interface WrapOptions {
  testHarness?: boolean;
  /** Whether `mod name;` has files to load. Such a declaration works only outside `main`. */
  hasModules?: boolean;
  /** How many of the lines belong to the examples that this one continues. */
  continuedLines?: number;
}

interface WrappingRules {
  /** The line that every program starts with. */
  prologue: string | null;
  /** An example with a line that matches gets an empty `main` instead of being wrapped. */
  staysOutside: RegExp | null;
  /** Crate attributes and the like, which are lifted out of `main`. */
  lifted: RegExp | null;
  /** rustdoc's two extras: statements beside `main` are wrapped with it, and a last `(())` allows `?`. */
  rustdoc: boolean;
}

const CRATE_LEVEL = /^(?:#\s*!|extern\s+crate\b)/;
const EARLIEST: WrappingRules = {
  prologue: null,
  staysOutside: /^(?:native|use|mod|import|export)\b/m,
  lifted: null,
  rustdoc: false,
};
const TODAY: WrappingRules = { prologue: "#![allow(unused)]", staysOutside: null, lifted: CRATE_LEVEL, rustdoc: true };
const HISTORIC: Record<HistoricEdition, WrappingRules> = {
  "2011-11": EARLIEST,
  "2012-01": EARLIEST,
  "2012-07": { ...EARLIEST, staysOutside: null },
  "2014-05": { ...EARLIEST, staysOutside: null, lifted: CRATE_LEVEL },
};

const ITEM =
  /^(?:(?:fn|struct|enum|trait|impl|mod|use|type|static|extern|macro)\b|(?:const|unsafe|async|union|auto)\b\s*[^\s{|.=]|#|[\w:\s]+!\s*[\w([{])/;
const MAIN = /^(?:(?:const|pure|unsafe|async|extern(?:\s*"\s*)?)\s+)*fn\s+(?:r#)?main\b/;
const MACRO_WITH_MAIN = /^(?!macro_rules\b)[\w:]+\s*!\s*[([{][\s\S]*\bfn\s+main\s*\(/;
const MACRO_CALL = /^(?!macro_rules\b)[\w:\s]+!/;
const MODULE_FILE = /^mod\s+\w+\s*;/;

export function isMainFunction({ text }: TopLevel): boolean {
  return MAIN.test(text) || MACRO_WITH_MAIN.test(text);
}

/**
 * Whether top-level text is a statement. A stray `;` is; text that starts with `>` or `,` is the tail of an item with
 * braces in its header.
 */
export function isStatement({ text }: TopLevel): boolean {
  const isControlFlow = /^(?:if|while|match|return)\b/.test(text);
  return text !== "" && !/^[>,]/.test(text) && (isControlFlow || !ITEM.test(text));
}

/** A macro call may be either an item or a statement. */
export function mayBeStatement(item: TopLevel): boolean {
  return isStatement(item) || MACRO_CALL.test(item.text);
}

function continuesStatementsWithMain(topLevel: TopLevel[], ownStart: number): boolean {
  const [earlier, own] = [
    topLevel.filter(({ start }) => start < ownStart),
    topLevel.filter(({ start }) => start >= ownStart),
  ];
  return earlier.some(mayBeStatement) && own.some(isMainFunction) && !own.some(isStatement);
}

export function wrapRust(
  lines: string[],
  edition: string,
  { testHarness = false, hasModules = false, continuedLines = 0 }: WrapOptions = {},
): Wrapped {
  const rules = Object.entries(HISTORIC).find(([name]) => name === edition)?.[1] ?? TODAY;
  // A shebang is legal only at the very start of a file, where our own lines go.
  const code = lines.join("\n").replace(/^#!\s*\/.*/, "");
  const masked = maskRust(code);
  const topLevel = splitTopLevel(masked);
  const prologue = rules.prologue === null ? [] : [added(rules.prologue)];
  const hasMain = rules.rustdoc ? topLevel.some(isMainFunction) && !topLevel.some(isStatement) : declaresMain(masked);
  const ownStart = code.split("\n", continuedLines).join("\n").length;
  const callsOwnMain = rules.rustdoc && continuesStatementsWithMain(topLevel, ownStart);
  if (testHarness || (hasMain && !callsOwnMain)) return join([...prologue, own(code, 0)]);
  if (rules.staysOutside?.test(masked)) return join([own(code, 0), added("fn main() {}")]);

  const lifted = topLevel.filter(({ text }) => rules.lifted?.test(text) || (hasModules && MODULE_FILE.test(text)));
  const outside = lifted.map((item) =>
    own(keepingColumn(code, item), code.slice(0, item.start).split("\n").length - 1),
  );
  const body = lifted.reduce(
    (rest, { start, end }) => rest.slice(0, start) + blank(rest.slice(start, end)) + rest.slice(end),
    code,
  );

  const [opening, closing] = mainAround(callsOwnMain, rules.rustdoc && masked.trimEnd().endsWith("(())"));
  return join([...prologue, ...outside, added(opening), own(body, 0), added(closing)]);
}

/** `callsOwnMain` is for an example with a `main` that continues statements, which must run first. */
function mainAround(callsOwnMain: boolean, returnsResult: boolean): [opening: string, closing: string] {
  if (callsOwnMain) return ["fn main() -> impl std::process::Termination {", "; main() }"];
  if (!returnsResult) return ["fn main() {", "}"];
  return ["fn main() { fn _inner() -> core::result::Result<(), impl core::fmt::Debug> {", "} _inner().unwrap() }"];
}

/**
 * Whether `fn main` is declared at the top level. The historic editions have forms, such as `#macro[…]`, that only
 * their parser can split.
 */
function declaresMain(masked: string): boolean {
  let depth = 0;
  for (const [mark] of masked.matchAll(/[{}]|\bfn\s+main\b/g)) {
    if (mark === "{" || mark === "}") depth = Math.max(0, depth + (mark === "{" ? 1 : -1));
    else if (depth === 0) return true;
  }
  return false;
}

function keepingColumn(code: string, { start, end }: TopLevel): string {
  return blank(code.slice(code.lastIndexOf("\n", start) + 1, start)) + code.slice(start, end);
}

function added(line: string): Wrapped {
  return { source: line, lineMap: [null] };
}

function own(text: string, firstLine: number): Wrapped {
  return { source: text, lineMap: text.split("\n").map((_, index) => firstLine + index) };
}

function join(parts: Wrapped[]): Wrapped {
  return {
    source: `${parts.map(({ source }) => source).join("\n")}\n`,
    lineMap: parts.flatMap(({ lineMap }) => lineMap),
  };
}
