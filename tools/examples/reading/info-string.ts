/** The words after a fence, in every spelling: `{.ignore}`, `rust{.ignore}`, `rust,ignore`, `rust ignore`. */
import { labelOfInfo, withoutLabel } from "../../book/markup/fence-info.ts";
import { BUILT_IN_LANGUAGES, languageNamed } from "../../book/settings/languages.ts";
import { nearMiss } from "../../book/suggest.ts";
import type { Annotations } from "../example.ts";

export interface Info {
  /** The plain words as they were written, without dots and braces. */
  words: string[];
  /** The language that a word names; null for an untagged block. */
  language: string | null;
  annotations: Annotations;
  /** Words that look like typos, each with the annotation that was probably meant. */
  typos: { word: string; meant: string }[];
  /** Whether a word that only Rust has comes first, which makes the block Rust to rustdoc whatever follows. */
  opensWithAnnotation: boolean;
  /** Why rustdoc would make no test of this Rust block, if so. */
  unseenByRustdoc: string | null;
}

const EFFECTS = new Map<string, Partial<Annotations>>([
  ["should_fail", { expect: "should_fail" }],
  ["should_panic", { expect: "should_fail" }],
  ["no_run", { expect: "no_run" }],
  ["compile_fail", { expect: "compile_fail" }],
  ["ignore", { ignore: true }],
  ["xfail_test", { ignore: true }],
  ["notrust", { notrust: true }],
  ["output", { output: true }],
  ["verbatim", { verbatim: true }],
  ["append", { append: true }],
  ["continues", { continues: true }],
  ["test_harness", { testHarness: true }],
  ["standalone_crate", { standalone: true }],
]);

/** mdBook's words for how a block is shown. */
const PRESENTATION = ["editable", "noplayground", "noplaypen", "mdbook_runnable"];

/** If a block has several of these expectations, the one later in this list wins. */
const EXPECTATIONS = ["pass", "should_fail", "no_run", "compile_fail"];

const WORD = /(?<=^|[\s,])\([^()]*\)|(?:[^\s,{}"'=]+=)?(?:"[^"]*"|'[^']*')|[^\s,{}]+/g;
/** rustdoc allows a reason in brackets: `ignore (needs a network)`. */
const COMMENT = /^\(.*\)$/;
const IGNORE_ON_TARGET = /^\.?ignore[-_]./i;
const EDITION = /^edition[_=]?(\d.*)$/;
const ERROR_CODE = /^(?:E\d{4}|TS\d{4,5})$/;

export const NO_ANNOTATIONS: Annotations = {
  expect: "pass",
  ignore: false,
  notrust: false,
  output: false,
  continues: false,
  testHarness: false,
  standalone: false,
  edition: null,
  errorCodes: [],
  error: null,
  verbatim: false,
  file: null,
  append: false,
  hiddenPrefix: null,
};

/** Enough of a target triple for `ignore-windows` or `ignore-x86_64`, without asking a compiler. */
export function hostTriple(platform: string = process.platform, architecture: string = process.arch): string {
  const processors: Record<string, string> = { x64: "x86_64", arm64: "aarch64", ia32: "i686" };
  const systems: Record<string, string> = {
    linux: "unknown_linux_gnu",
    darwin: "apple_darwin",
    win32: "pc_windows_msvc",
  };
  return `${processors[architecture] ?? architecture}_${systems[platform] ?? `unknown_${platform}`}`;
}

/** The annotations with one more word applied, or null if it is no annotation. */
export function withAnnotation(annotations: Annotations, written: string): Annotations | null {
  const word = written.toLowerCase().replaceAll("-", "_");
  const effect = EFFECTS.get(word);
  if (effect) {
    const isOutranked =
      EXPECTATIONS.indexOf(effect.expect ?? annotations.expect) < EXPECTATIONS.indexOf(annotations.expect);
    return isOutranked ? annotations : { ...annotations, ...effect };
  }
  const edition = EDITION.exec(word)?.[1];
  if (edition !== undefined) return { ...annotations, edition: edition.replaceAll("_", "-") };
  if (ERROR_CODE.test(written)) return { ...annotations, errorCodes: [...annotations.errorCodes, written] };
  if (word.startsWith("ignore_")) {
    return { ...annotations, ignore: annotations.ignore || hostTriple().includes(word.slice("ignore_".length)) };
  }
  return PRESENTATION.includes(word) ? annotations : null;
}

/** Some site generators hang options or a file's name on the tag: `js:line-numbers`, `rust:src/main.rs`. */
function wordsOf(info: string): string[] {
  return (info.match(WORD) ?? []).flatMap((word) => {
    if (COMMENT.test(word)) return [];
    const [, tag = "", suffix = ""] = /^(\w+)(:.*)$/.exec(word) ?? [];
    return BUILT_IN_LANGUAGES.includes(languageNamed(tag)) ? [tag, suffix] : [word];
  });
}

export function readInfo(info: string): Info {
  let annotations = NO_ANNOTATIONS;
  const words: string[] = [];
  const tags: string[] = [];
  const typos: Info["typos"] = [];
  const foreign: string[] = labelOfInfo(info) === null ? [] : [`[${labelOfInfo(info)}]`];
  const all = wordsOf(info.includes("[") ? withoutLabel(info) : info);
  for (const written of all) {
    const [, key, , value = ""] = /^\.?([\w-]+)=(["']?)(.*)\2$/.exec(written) ?? [];
    const word = written.replace(/^\./, "");
    if (key === "file") annotations = { ...annotations, file: value };
    else if (key === "error") annotations = { ...annotations, error: value || null };
    else if (key === "hidelines") annotations = { ...annotations, hiddenPrefix: value };
    else if (key === "edition")
      annotations = withAnnotation(annotations, key + value) ?? { ...annotations, edition: value };
    else if (key !== undefined || !/^\p{L}[\p{L}\p{N}_+#.:-]*$/u.test(word)) {
      foreign.push(written);
      // Catches forms such as `should_panic(expected = "…")` and `no_run=true`, which are not annotations.
      const stem = /^[\w-]+/.exec(word)?.[0] ?? "";
      if (EXPECTATIONS.includes(EFFECTS.get(stem.replaceAll("-", "_"))?.expect ?? ""))
        typos.push({ word, meant: stem });
    } else {
      words.push(word);
      const annotated = withAnnotation(annotations, word);
      const meant = annotated ? null : meantBy(word);
      if (annotated) annotations = annotated;
      else if (meant !== null) typos.push({ word, meant });
      else tags.push(word);
    }
  }
  // As in rustdoc, naming targets overrides a plain `ignore`, which is there for older versions.
  const targets = all.filter((word) => IGNORE_ON_TARGET.test(word)).map((word) => word.replace(/^\./, ""));
  if (targets.length > 0) {
    annotations = { ...annotations, ignore: targets.some((word) => withAnnotation(NO_ANNOTATIONS, word)?.ignore) };
  }
  const tag = tags.find((word) => languageNamed(word) === "rust") ?? tags[0];
  // What is neither a word nor an attribute, such as `<html>`, still marks the block as something else.
  const isOnlyForeign = words.length === 0 && foreign.some((word) => !/^[#\d]|=/.test(word));
  const opensWithAnnotation = words[0] !== undefined && isRustdocWord(words[0]);
  return {
    words,
    language: tag === undefined ? (isOnlyForeign ? "text" : null) : languageNamed(tag),
    annotations,
    typos,
    opensWithAnnotation,
    unseenByRustdoc: unseenBecause(
      tag,
      words,
      foreign.filter((word) => !isBracedAttribute(word, info)),
      opensWithAnnotation,
    ),
  };
}

function meantBy(word: string): string | null {
  const normal = word.replaceAll("-", "_");
  const edition = /^([a-z]+)_?(\d{4}.*)$/i.exec(normal);
  if (edition) return nearMiss(edition[1] ?? "", ["edition"]) && `edition${edition[2]?.replaceAll("_", "-")}`;
  // `append` is too near to other words, and a typo in it shows when the file turns out short.
  return word.length < 5
    ? null
    : nearMiss(
        normal,
        [...EFFECTS.keys()].filter((name) => name !== "append"),
      );
}

function isRustdocWord(word: string): boolean {
  const normal = word.replaceAll("-", "_");
  return normal !== "output" && !PRESENTATION.includes(normal) && withAnnotation(NO_ANNOTATIONS, word) !== null;
}

/** rustdoc takes `{key=value}`, but not the same without braces. */
function isBracedAttribute(word: string, info: string): boolean {
  return /^[\w-]+=/.test(word) && (info.match(/\{[^{}]*\}/g) ?? []).some((group) => group.includes(word));
}

function unseenBecause(
  tag: string | undefined,
  words: string[],
  foreign: string[],
  opensWithAnnotation: boolean,
): string | null {
  const stranger =
    foreign.find((word) => !word.startsWith("#")) ??
    words.find((word) => word === "custom") ??
    (tag === "rust" || opensWithAnnotation ? undefined : (tag ?? words[0]));
  return stranger === undefined ? null : `\`${stranger}\``;
}
