/** MkDocs's `--8<-- "file"` and `{!file!}`, and VitePress's `<<< file` and `<!--@include: file-->`. */
import { dirname, extname, resolve } from "node:path";
import { existingFile, relativeName } from "../../system/paths.ts";
import type { PageSource, Place } from "../book.ts";
import { MAX_INCLUDE_DEPTH, MAX_INCLUDES_PER_CHAPTER } from "../limits.ts";
import type { Settings } from "../settings/settings.ts";
import { splitFrontMatter } from "../text/front-matter.ts";
import { type Reading, readText } from "../text/read-text.ts";
import { placeIn } from "./expand-includes.ts";
import { dedented, type NumberedLine, type Selector, selectPart } from "./snippet-parts.ts";

interface Line {
  text: string;
  place: Place;
  isBroken?: boolean;
}

interface Expansion {
  reading: Reading;
  settings: Settings;
  includes: number;
}

interface Request {
  /** The line of the directive. */
  line: Line;
  name: string;
  /** Where the file may be, the likeliest first. */
  paths: string[];
  selector: Selector;
  /** Whether the directive may as well be text, so that a file which is missing is no error. */
  mayBeText: boolean;
}

const MAY_HOLD_SNIPPET = /8<-|<<<|@include:|\{[!*]/;
/** Indentation and the markers of quotes, which every included line gets too. */
const MARGIN = /^[\s>]*/;
const SNIPPET = /^[\s>]*(;?)-+8<-+(?:\s+(["'])(.*)\2)?\s*$/;
const MARKDOWN_INCLUDE = /^[\s>]*\{!>?\s*(\S+?)\s*!\}\s*$/;
const VITEPRESS_INCLUDE = /^[\s>]*<!--\s*@include:\s*(.*?)(#[^\s{]+)?(?:\{(\d*),(\d*)\})?\s*-->\s*$/;
const CODE_IMPORT = /^[\s>]*<<<\s*([@.\w][^#{[]*?)(#[\w.-]+)?(?:\s*\{([^}]*)\})?(?:\s*(\[.*\]))?\s*$/;
/** Of the plugin markdown-include-variants. Its options only choose which lines are shown, so all of them are. */
const VARIANT_INCLUDE = /^[\s>]*\{\*\s+(\S+)\s.*\*\}\s*$/;
const FENCE = /^[\s>]*(?:[-+*]\s+|\d+[.)]\s+)?(`{3,}(?=[^`]*$)|~{3,})(.*)/;

/** `source` is that of the chapter at `path`. */
export function expandSnippets(reading: Reading, settings: Settings, path: string, source: PageSource): PageSource {
  const { appended } = settings.snippets;
  if (settings.isMdBook || (appended.length === 0 && !MAY_HOLD_SNIPPET.test(source.text))) return source;
  const file = relativeName(reading.root, path);
  const own = source.text.split("\n").map(
    (text, index): Line => ({
      text,
      place: placeIn(source, file, index, 1),
      isBroken: source.brokenLines.includes(index),
    }),
  );
  const end = own.at(-1)?.place ?? placeIn(source, file, 0, 1);
  const extra = appended.flatMap((name) => ["", `--8<-- "${name}"`]).map((text) => ({ text, place: end }));
  const lines = expand({ reading, settings, includes: 0 }, [...own, ...extra], [path]);
  return {
    text: lines.map(({ text }) => text).join("\n"),
    origins: lines.map(({ place }) => place),
    brokenLines: lines.flatMap(({ isBroken }, index) => (isBroken ? index : [])),
  };
}

/** Where MkDocs looks for a snippet. Without a mkdocs.yml, the pages may be the `docs` of the project's folder. */
function inSnippetFolders({ generator, snippets, folder }: Settings, name: string): string[] {
  return (generator === "mkdocs" ? snippets.folders : [folder, dirname(folder)]).map((base) => resolve(base, name));
}

function besideFile({ reading, settings }: Expansion, { place }: Line, name: string): string {
  if (name.startsWith("@")) return resolve(settings.folder, settings.source, name.replace(/^@\/?/, ""));
  return resolve(reading.root, dirname(place.file), name);
}

/** `written` is a file's name, with any part after a colon. */
function mkDocsSnippet(expansion: Expansion, line: Line, written: string, chain: string[]): Line[] {
  if (written === "" || written.startsWith(";")) return [];
  const { settings } = expansion;
  const [, name = "", part = ""] = /^(.*?)(?::([\d:,-]+|[A-Za-z][\w-]*))?$/.exec(written) ?? [];
  const selector: Selector = { style: "mkdocs", part, dedents: settings.snippets.dedents };
  const request = {
    line,
    name,
    paths: inSnippetFolders(settings, name),
    selector,
    mayBeText: settings.generator !== "mkdocs",
  };
  return include(expansion, request, chain) ?? [line];
}

function vitePressInclude(expansion: Expansion, line: Line, isInFence: boolean, chain: string[]): Line[] | null {
  const [, name, region = "", from, to] = VITEPRESS_INCLUDE.exec(line.text) ?? [];
  if (name === undefined) return null;
  const range = from === undefined ? undefined : `${from}:${to}`;
  const selector: Selector = { style: "vitepress", part: region.slice(1), range, dedents: false };
  const mayBeText = isInFence || expansion.settings.generator !== "vitepress";
  return include(expansion, { line, name, paths: [besideFile(expansion, line, name)], selector, mayBeText }, chain);
}

/** The code block that a line stands for, if any. */
function codeImport(expansion: Expansion, line: Line): Line[] | null {
  const { settings } = expansion;
  const variant = settings.generator === "mkdocs" ? VARIANT_INCLUDE.exec(line.text) : null;
  const [, name, region = "", options = "", label = ""] = variant ?? CODE_IMPORT.exec(line.text) ?? [];
  if (name === undefined) return null;
  const paths = [...(variant ? inSnippetFolders(settings, name) : []), besideFile(expansion, line, name)];
  const selector: Selector = { style: variant ? "mkdocs" : "vitepress", part: region.slice(1), dedents: true };
  const request = { line, name, paths, selector, mayBeText: settings.generator !== "vitepress" };
  const code = include(expansion, request, null);
  return code && fenced(request, code, options, label);
}

/** The fence that is open after a line, given the one that was open before it. */
function fenceAfter(open: string | null, text: string): string | null {
  const [, run, info = ""] = FENCE.exec(text) ?? [];
  if (run === undefined || open === null) return open ?? run ?? null;
  return run.startsWith(open) && info.trim() === "" ? null : open;
}

/** `chain` has the files that are being expanded, the chapter first. */
function expand(expansion: Expansion, lines: Line[], chain: string[]): Line[] {
  const isMkDocs = expansion.settings.generator === "mkdocs";
  let fence: string | null = null;
  /** Between two bare `--8<--` lines, each line names a file. */
  let isInList = false;
  return lines.flatMap((line) => {
    const { text } = line;
    const [marker, semicolon, , quoted] = SNIPPET.exec(text) ?? [];
    if (semicolon) return isMkDocs ? { ...line, text: text.replace(";", "") } : line;
    if (marker !== undefined && quoted === undefined && isMkDocs) {
      isInList = !isInList;
      return [];
    }
    const listed = isInList ? text.replace(MARGIN, "") : undefined;
    const written = quoted ?? listed ?? (isMkDocs ? MARKDOWN_INCLUDE.exec(text)?.[1] : undefined);
    if (written !== undefined) return mkDocsSnippet(expansion, line, written.trim(), chain);

    const isInFence = fence !== null;
    fence = fenceAfter(fence, text);
    return (
      vitePressInclude(expansion, line, isInFence, chain) ?? (isInFence ? null : codeImport(expansion, line)) ?? line
    );
  });
}

function marginOf({ text }: Line): string {
  return MARGIN.exec(text)?.[0] ?? "";
}

/** `options` is what stands in braces: marked lines, then a language in place of the file's own, then more words. */
function fenced({ line, name }: Request, code: Line[], options: string, label: string): Line[] {
  const [, marked, words = ""] = /^\s*([\d,-]+)?\s*(.*)$/.exec(options) ?? [];
  const longestRun = code.reduce((most, { text }) => Math.max(most, /^[\s>]*(`*)/.exec(text)?.[1]?.length ?? 0), 2);
  const fence = marginOf(line) + "`".repeat(longestRun + 1);
  const info = [
    words || extname(name).slice(1) || "text",
    marked && `{${marked}}`,
    label || `[${name.replace(/.*\//, "")}]`,
  ];
  return [{ ...line, text: fence + info.filter(Boolean).join(" ") }, ...code, { ...line, text: fence }];
}

/** Null leaves the directive as text. Without `chain`, the file is code, whose own directives are not expanded. */
function include(expansion: Expansion, request: Request, chain: string[] | null): Line[] | null {
  const { reading } = expansion;
  const { line, name, paths, selector } = request;
  const indentation = marginOf(line);
  const refuse = (reason: string): Line[] => {
    reading.errors.push({ place: line.place, message: `cannot include \`${name}\`: ${reason}` });
    return [{ ...line, isBroken: true }];
  };
  const path = paths.map(existingFile).find((found) => found !== null);
  if (!path && request.mayBeText) return null;
  if (/^https?:/.test(name)) return refuse("nothing is fetched; keep a copy of the file in the project");
  if (!path) {
    for (const wanted of paths) reading.texts.set(wanted, null);
    return refuse(`there is no file ${relativeName(reading.root, paths[0] ?? name)}`);
  }
  const key = selector.part || selector.range ? `${path}:${selector.part}${selector.range ?? ""}` : path;
  if (chain?.includes(key)) return refuse("the includes form a cycle; remove one of them");
  if ((chain?.length ?? 0) > MAX_INCLUDE_DEPTH)
    return refuse(`includes nest deeper than the limit of ${MAX_INCLUDE_DEPTH}`);
  if (++expansion.includes > MAX_INCLUDES_PER_CHAPTER)
    return refuse(`the chapter is past the limit of ${MAX_INCLUDES_PER_CHAPTER} includes`);
  const text = readText(reading, path);
  if (text === null) return [{ ...line, isBroken: true }];
  const part = selectPart(chain && path.endsWith(".md") ? splitFrontMatter(text).body : text, selector);
  if (typeof part === "string") return refuse(part);
  const file = relativeName(reading.root, path);
  const lineFor = ({ text, number, column }: NumberedLine): Line => ({
    text: text === "" ? indentation.trimEnd() : indentation + text,
    place: { file, line: number, column: column - indentation.length },
  });
  const lines = (selector.dedents && selector.part ? dedented(part) : part).map(lineFor);
  return chain === null ? lines : expand(expansion, lines, [...chain, key]);
}
