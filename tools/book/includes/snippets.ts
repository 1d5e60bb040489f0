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
  indentation: string;
  /** Whether the directive may as well be text, so that a file which is missing is no error. */
  mayBeText: boolean;
}

const MAY_HOLD_SNIPPET = /8<-|<<<|@include:|\{[!*]/;
const SNIPPET = /^([\s>]*)(;?)-+8<-+(?:\s+(["'])(.*)\3)?\s*$/;
const MARKDOWN_INCLUDE = /^([\s>]*)\{!>?\s*(\S+?)\s*!\}\s*$/;
const VITEPRESS_INCLUDE = /^([\s>]*)<!--\s*@include:\s*(.*?)(#[^\s{]+)?(?:\{(\d*),(\d*)\})?\s*-->\s*$/;
const CODE_IMPORT = /^([\s>]*)<<<\s*([@.\w][^#{[]*?)(#[\w.-]+)?(?:\s*\{([^}]*)\})?(?:\s*(\[.*\]))?\s*$/;
/** Of the plugin markdown-include-variants. Its options only choose which lines are shown, so all of them are. */
const VARIANT_INCLUDE = /^([\s>]*)\{\*\s+(\S+)\s.*\*\}\s*$/;
const FENCE = /^[\s>]*(?:[-+*]\s+|\d+[.)]\s+)?(`{3,}(?=[^`]*$)|~{3,})(.*)/;

const WHOLE_FILE: Selector = { style: "mkdocs", part: "", dedents: false };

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

/** `chain` has the files that are being expanded, the chapter first. */
function expand(expansion: Expansion, lines: Line[], chain: string[]): Line[] {
  const { settings, reading } = expansion;
  const isMkDocs = settings.generator === "mkdocs";
  const inSnippetFolders = (name: string): string[] =>
    (isMkDocs ? settings.snippets.folders : [settings.folder, dirname(settings.folder)]).map((folder) =>
      resolve(folder, name),
    );
  const besideFile = ({ place }: Line, name: string): string =>
    name.startsWith("@")
      ? resolve(settings.folder, settings.source, name.replace(/^@\/?/, ""))
      : resolve(reading.root, dirname(place.file), name);
  const snippet = (line: Line, indentation: string, written: string): Line[] => {
    if (written === "" || written.startsWith(";")) return [];
    const [, name = "", part = ""] = /^(.*?)(?::([\d:,-]+|[A-Za-z][\w-]*))?$/.exec(written) ?? [];
    const selector = { style: "mkdocs", part, dedents: settings.snippets.dedents } as const;
    return (
      include(
        expansion,
        { line, name, paths: inSnippetFolders(name), selector, indentation, mayBeText: !isMkDocs },
        chain,
      ) ?? [line]
    );
  };

  let fence: string | null = null;
  let isInList = false;
  return lines.flatMap((line) => {
    const { text } = line;
    const [, indentation = "", semicolon, , quoted] = SNIPPET.exec(text) ?? [];
    if (semicolon) return isMkDocs ? { ...line, text: text.replace(";", "") } : line;
    if (quoted !== undefined) return snippet(line, indentation, quoted.trim());
    if (semicolon === "" && isMkDocs) {
      isInList = !isInList;
      return [];
    }
    if (isInList) return snippet(line, /^[\s>]*/.exec(text)?.[0] ?? "", text.replace(/^[\s>]*/, "").trim());
    const [, before = "", name] = (isMkDocs && MARKDOWN_INCLUDE.exec(text)) || [];
    if (name !== undefined) return snippet(line, before, name);

    const isInFence = fence !== null;
    const [, run, info = ""] = FENCE.exec(text) ?? [];
    if (run !== undefined) fence = fence === null ? run : run.startsWith(fence) && info.trim() === "" ? null : fence;
    const mayBeText = isInFence || settings.generator !== "vitepress";
    const included = VITEPRESS_INCLUDE.exec(text);
    if (included) {
      const [, margin = "", target = "", region = "", from, to] = included;
      const selector = {
        style: "vitepress",
        part: region.slice(1),
        range: from === undefined ? undefined : `${from}:${to}`,
        dedents: false,
      } as const;
      return (
        include(
          expansion,
          { line, name: target, paths: [besideFile(line, target)], selector, indentation: margin, mayBeText },
          chain,
        ) ?? line
      );
    }
    const [, start = "", variant] = (isMkDocs && !isInFence && VARIANT_INCLUDE.exec(text)) || [];
    if (variant !== undefined) {
      const paths = [...inSnippetFolders(variant), besideFile(line, variant)];
      const request = { line, name: variant, paths, selector: WHOLE_FILE, indentation: start, mayBeText: true };
      const code = include(expansion, request, null);
      return code === null ? line : fenced(request, code, "", "");
    }
    const imported = isInFence ? null : CODE_IMPORT.exec(text);
    if (!imported) return line;
    const [, margin = "", target = "", region = "", options = "", label = ""] = imported;
    const selector = { style: "vitepress", part: region.slice(1), dedents: true } as const;
    const request = { line, name: target, paths: [besideFile(line, target)], selector, indentation: margin, mayBeText };
    const code = include(expansion, request, null);
    return code === null ? line : fenced(request, code, options, label);
  });
}

/** `options` is what stands in braces: marked lines, then a language in place of the file's own, then more words. */
function fenced({ line, name, indentation }: Request, code: Line[], options: string, label: string): Line[] {
  const [, marked, words = ""] = /^\s*([\d,-]+)?\s*(.*)$/.exec(options) ?? [];
  const longestRun = code.reduce((most, { text }) => Math.max(most, /^[\s>]*(`*)/.exec(text)?.[1]?.length ?? 0), 2);
  const fence = indentation + "`".repeat(longestRun + 1);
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
  const { line, name, paths, selector, indentation } = request;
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
