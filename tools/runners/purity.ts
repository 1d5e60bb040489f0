/**
 * Which programs are known to be pure: to read no file, variable, clock or random number, and to start no process.
 * Only their runs may be cached. Each rule lists what is allowed, so whatever it has not heard of counts as impure.
 */
import { maskRust } from "../rust/common/outline.ts";

/** Says whether a module that a program imports is one of the files whose text is being judged along with it. */
export type IsOwnModule = (name: string) => boolean;

function setOf(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

/** `io` is here because an example's standard input is empty, and its other streams are pipes. */
const PURE_RUST_MODULES = setOf(`
  any array ascii borrow boxed cell char clone cmp collections convert default error fmt future hash hint io iter
  marker mem num ops option panic pin prelude primitive rc result slice str string sync task thread vec
  f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize`);

/**
 * Names that make Rust impure: ways around the standard library, and parts of the pure modules that expose a seed or an
 * address.
 */
const IMPURE_RUST =
  /\b(?:extern|unsafe|HashMap|HashSet|RandomState|as_(?:mut_)?ptr|is_\w+_feature_detected)\b|\*\s*(?:const|mut)\b|&\s*raw\b/;
/** The parts of `thread` and `sync` that read a clock or ask about the machine. Spawning and sleeping do neither. */
const READS_CLOCK_OR_MACHINE = /\b(?:available_parallelism|\w+_timeout\w*)\b/;
const PRINTS_AN_ADDRESS = /\{\w*:[^{}\s]*p\}/;

/** The first name of each path in the braces of a `use`, which `text` starts just inside. */
function headsOfGroup(text: string): string[] {
  const heads: string[] = [];
  let depth = 0;
  let isAtHead = true;
  for (const [token] of text.matchAll(/\w+|\S/g)) {
    if (token === "}" && depth === 0) break;
    if (isAtHead) heads.push(token);
    if (token === "{") depth++;
    if (token === "}") depth--;
    isAtHead = token === "," && depth === 0;
  }
  return heads;
}

/** Stable Rust cannot paste names together, so a program that uses a module of `std` has its name in its text. */
function isPureRust(text: string): boolean {
  // A `Duration` is the one part of `time` that is only a number.
  const masked = maskRust(text).replace(/\btime\s*::\s*Duration\b/g, "primitive");
  if (IMPURE_RUST.test(masked) || READS_CLOCK_OR_MACHINE.test(masked) || PRINTS_AN_ADDRESS.test(text)) return false;
  return [...masked.matchAll(/\b(?:std|core|alloc)\b(?:\s*::\s*(\w+|\{))?/g)].every(({ 0: whole, 1: next, index }) => {
    const modules = next === "{" ? headsOfGroup(masked.slice(index + whole.length)) : [next ?? ""];
    return modules.every((name) => PURE_RUST_MODULES.has(name));
  });
}

const PURE_PYTHON_MODULES = setOf(`
  __future__ abc array base64 binascii bisect cmath collections copy dataclasses decimal enum fractions functools
  heapq itertools json math numbers re string struct textwrap typing unicodedata`);

/** The built-in names that reach outside or find a name at run time, and the modules that the pure ones import. */
const IMPURE_PYTHON = new RegExp(
  String.raw`\b(?:open|input|eval|exec|getattr|vars|globals|locals|breakpoint|help|license|credits|hash|set|frozenset` +
    `|get_type_hints|ForwardRef|Formatter|tool|_?(?:sys|os|thread)|builtins|bltns|inspect|codecs|io|warnings` +
    String.raw`|contextlib|operator|(?:tb|gi|cr|ag)_frame)\b|\bid\s*\(`,
);
const PURE_DUNDERS = setOf(`
  init new name main future all doc slots repr str format len iter next call enter exit contains getitem setitem
  delitem eq ne lt le gt ge add sub mul truediv floordiv mod neg radd rmul iadd bool post_init`);

/** The top-level packages that are imported. Prose that looks like an import only costs the example its caching. */
function pythonImports(text: string): string[] {
  const statements = [...text.matchAll(/\bfrom\s+([\w.]+)\s+import\b|\bimport\b((?:\\\n|[^\n;#])*)/g)];
  const modules = statements.flatMap(([, from, list = ""]) => from ?? list.split(","));
  return modules.map((module) => /^\s*(\w*)/.exec(module)?.[1] ?? "");
}

function isPurePython(written: string, isOwn: IsOwnModule): boolean {
  // Python normalises identifiers to NFKC, so a lookalike spelling means the same name.
  const text = written.normalize("NFKC");
  return (
    !IMPURE_PYTHON.test(text) &&
    [...text.matchAll(/\b__(\w+)__\b/g)].every(([, name = ""]) => PURE_DUNDERS.has(name)) &&
    pythonImports(text).every((name) => PURE_PYTHON_MODULES.has(name) || isOwn(name))
  );
}

const PURE_NODE_MODULE = /^(?:node:)?(?:assert(?:\/strict)?|buffer|events|querystring|string_decoder)$/;

const PURE_GLOBALS = setOf(`
  Array ArrayBuffer BigInt Boolean Buffer DataView Infinity JSON Map Math NaN Number Object Promise Proxy Reflect
  RegExp Set String Symbol TextDecoder TextEncoder URL URLSearchParams WeakMap WeakSet atob btoa console decodeURI
  decodeURIComponent encodeURI encodeURIComponent isFinite isNaN parseFloat parseInt queueMicrotask structuredClone
  undefined`);
const ARRAY_OR_ERROR = /^\w*(?:\dArray|ClampedArray|Error)$/;

/** An example runs in the same Node as we do, so it has the same globals. */
const IMPURE_GLOBALS = new Set(
  Object.getOwnPropertyNames(globalThis).filter((name) => !PURE_GLOBALS.has(name) && !ARRAY_OR_ERROR.test(name)),
);

/** Words that make JavaScript impure, including the ways to reach `Function` or to build a name at run time. */
const IMPURE_JAVASCRIPT =
  /\b(?:random|time(?:End|Log)?|require|allocUnsafe\w*)\b|\bimport\s*[(.]|[.'"`]constructor\b|\bconstructor\s*[^\s(]|\\u|<reference\b/;

export function javaScriptImports(text: string): string[] {
  return [...text.matchAll(/\b(?:from|import)\s*["']([^"'\n]+)["']/g)].map(([, specifier = ""]) => specifier);
}

function isPureJavaScript(text: string, isOwn: IsOwnModule): boolean {
  const isAllowed = (name: string): boolean => PURE_NODE_MODULE.test(name) || (name.startsWith(".") && isOwn(name));
  return (
    !IMPURE_JAVASCRIPT.test(text) &&
    !(text.match(/[\w$]+/g) ?? []).some((word) => IMPURE_GLOBALS.has(word)) &&
    javaScriptImports(text).every(isAllowed)
  );
}

/** For Rust, this says nothing of other crates that the program may name. */
export function isPure(language: string, text: string, isOwn: IsOwnModule = () => false): boolean {
  if (language === "rust") return isPureRust(text);
  if (language === "python") return isPurePython(text, isOwn);
  return (language === "javascript" || language === "typescript") && isPureJavaScript(text, isOwn);
}

const TIME_ZONE_AND_LOCALE = /^(?:TZ|LANG|LANGUAGE|LC_\w+)$/;

/** A toolchain's fingerprint with the variables that it, or its standard library, reads without being asked to. */
export function withVariables(toolchain: string, variables: RegExp): string {
  const names = Object.keys(process.env).filter((name) => variables.test(name) || TIME_ZONE_AND_LOCALE.test(name));
  return [toolchain, ...names.sort().map((name) => `${name}=${process.env[name]}`)].join("\n");
}
