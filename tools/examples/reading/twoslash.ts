/** Twoslash's comments in a TypeScript block: `// @errors`, `// ---cut---`, `// @filename` and compiler options. */
import type { Annotations, ShownLine } from "../example.ts";

const CUT = /^\s*\/\/\s*---cut(?:-(before|after|start|end))?---\s*$/;
const OPTION = /^\s*\/\/\s?@([A-Za-z]\w*)(?::\s*(.*?))?\s*$/;
/** These ask Twoslash to show a type or completions under the line above. */
const QUERY = /^\s*\/\/\s*\^(?:[?|]|\^*)(?:\s.*)?$/;
const FILENAME = /^\s*\/\/\s?@filename:\s*(\S+)\s*$/i;
const SURE_SIGN = /^\s*\/\/\s*(?:---cut(?:-\w+)?---|@errors:|@filename:|@noErrors\b)/;

/** Twoslash's own switches, and the options that an example here is always run with. */
const NOT_FOR_THE_COMPILER =
  /^(?:errors|noErrors\w*|noErrorValidation|noStaticSemanticInfo|showEmit\w*|keepNotations|emit|log|warn|error|annotate|include|highlight|target|module|moduleResolution|declaration\w*|sourceMap|outDir|outFile|noEmit|importHelpers)$/;

export function isTwoslash(language: string | null, words: string[], lines: ShownLine[]): boolean {
  if (language !== "typescript" && language !== "javascript") return false;
  return words.includes("twoslash") || (language === "typescript" && lines.some(({ text }) => SURE_SIGN.test(text)));
}

function optionValue(name: string, written = "true"): unknown {
  if (name === "lib" || name === "types") return written.split(/\s*,\s*/);
  return written === "true" || written === "false" ? written === "true" : written;
}

function isHiddenAt(lines: ShownLine[]): boolean[] {
  const cuts = lines.map(({ text }) => (CUT.test(text) ? (CUT.exec(text)?.[1] ?? "before") : null));
  const [start, end] = [cuts.lastIndexOf("before"), cuts.indexOf("after")];
  let isCutOut = false;
  return cuts.map((cut, index) => {
    if (cut === "start" || cut === "end") isCutOut = cut === "start";
    return isCutOut || index < start || (end >= 0 && index > end);
  });
}

/** The block without the comments that only instruct Twoslash, and with what they say as annotations. */
export function readTwoslash(
  given: Annotations,
  all: ShownLine[],
  language: string | null,
): { annotations: Annotations; lines: ShownLine[] } {
  const options = new Map(
    all
      .flatMap(({ text }) => (FILENAME.test(text) ? [] : [OPTION.exec(text) ?? []]))
      .map(([, name, value]) => [name, value]),
  );
  const hidden = isHiddenAt(all);
  const lines = all
    .map((line, index) => ({ ...line, hidden: line.hidden || hidden[index] === true }))
    .filter(({ text }) => FILENAME.test(text) || !(CUT.test(text) || OPTION.test(text) || QUERY.test(text)));
  const errorCodes = all
    .flatMap(({ text }) => /^\s*\/\/\s?@errors:(.*)/.exec(text)?.[1]?.match(/\d+/g) ?? [])
    .map((code) => `TS${code}`);
  const forCompiler = [...options].flatMap(([name, value]) =>
    name && !NOT_FOR_THE_COMPILER.test(name) ? [[name, optionValue(name, value)]] : [],
  );
  // Twoslash never runs a block, and one that only declares what it uses cannot be run.
  const isAmbient = lines.some(({ text }) =>
    /^\s*(?:export\s+)?declare\s+(?:const|let|var|function|class|module|enum)\b|@filename:.*\.(?:d\.ts|[jt]sx)\b/.test(
      text,
    ),
  );
  const hasFiles = lines.some(({ text }) => FILENAME.test(text));
  // Types are not checked in JavaScript, so nothing could show its errors.
  const isUncheckable = options.has("noErrors") || (language === "javascript" && (errorCodes.length > 0 || hasFiles));
  const annotations: Annotations = {
    ...given,
    expect: errorCodes.length > 0 ? "compile_fail" : isAmbient && given.expect === "pass" ? "no_run" : given.expect,
    ignore: given.ignore || isUncheckable,
    errorCodes: [...given.errorCodes, ...errorCodes],
    twoslash: { compilerOptions: Object.fromEntries(forCompiler), listsAllErrors: errorCodes.length > 0 },
  };
  return { annotations, lines };
}

/** The files of a block that has `// @filename` lines, by name; empty for any other. */
export function twoslashFiles(lines: ShownLine[]): Map<string, ShownLine[]> {
  const files = new Map<string, ShownLine[]>();
  let name = "index.ts";
  for (const line of lines.some(({ text }) => FILENAME.test(text)) ? lines : []) {
    // No name may lead out of the example's folder.
    const named = FILENAME.exec(line.text)?.[1]
      ?.split(/[\\/]/)
      .filter((part) => !/^\.*$|:/.test(part));
    if (named) name = named.join("/") || name;
    else if (files.has(name) || line.text.trim() !== "") files.set(name, [...(files.get(name) ?? []), line]);
  }
  return files;
}

/** A module that loads each of them. */
export function loaderOf(names: string[]): string {
  const lineFor = (name: string): string => {
    if (name.endsWith(".d.ts")) return `/// <reference path=${JSON.stringify(name)} />\n`;
    return /\.[cm]?[jt]sx?$/.test(name) ? `import ${JSON.stringify(`./${name}`)};\n` : "";
  };
  const isReference = (line: string): number => Number(line.startsWith("///"));
  return names
    .map(lineFor)
    .sort((left, right) => isReference(right) - isReference(left))
    .join("");
}
