/** Turns an example and its `file=` blocks into functions. A worker of a page on `file://` cannot import modules. */
import { parse } from "acorn";
import { inspect } from "node-inspect-extracted";
import { type Transform, transform } from "sucrase";
import type { Problem } from "../../../../tools/rust/api.ts";
import type { Location } from "../../../../tools/rust/common/span.ts";

type Sources = ReadonlyMap<string, string>;
type ModuleFunction = (exports: object, require: (specifier: string) => object) => Promise<void> | undefined;

/** A mistake that is found before any code runs. */
export class SourceError extends Error {
  readonly problem: Problem;

  constructor(message: string, location: Location | null) {
    super(message);
    this.problem = { kind: "syntax", message, location, notes: [] };
  }
}

/** The code of a line, without its indentation. Taking types out keeps lines where they are, but moves columns. */
function wholeLine(file: string, source: string, line: number): Location {
  const text = source.split("\n")[line - 1] ?? "";
  const column = text.length - text.trimStart().length + 1;
  return { file, line, column, endLine: line, endColumn: [...text.trimEnd()].length + 1 };
}

function toFunctionBody(file: string, source: string): string {
  const rewrite = (code: string, only: Transform): string =>
    transform(code, { transforms: [only], disableESTransforms: true }).code;
  try {
    const javascript = /\.m?ts$/.test(file) ? rewrite(source, "typescript") : source;
    // Chromium gives no line for a syntax error in `eval`, and Sucrase lets many through.
    parse(javascript, { ecmaVersion: "latest", sourceType: "module" });
    return rewrite(javascript, "imports");
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new SourceError(message.replace(/ \(\d+:\d+\)$/, ""), loc ? wholeLine(file, source, loc.line) : null);
  }
}

function compileModule(file: string, source: string, canAwait: boolean): ModuleFunction {
  const header = `(${canAwait ? "async " : ""}function (exports, require) {`;
  // biome-ignore lint/security/noGlobalEval: running the reader's code is this worker's whole job
  return globalThis.eval(`${header}${toFunctionBody(file, source)}\n})\n//# sourceURL=${encodeURI(file)}`);
}

function resolveImport(sources: Sources, importer: string, specifier: string): string {
  const path = decodeURI(new URL(specifier, `file:///${importer}`).pathname.slice(1));
  const found = [path, path.replace(/\.(m?)js$/, ".$1ts")].find((name) => sources.has(name));
  if (found !== undefined && specifier.startsWith(".")) return found;
  throw new SourceError(`\`${specifier}\` cannot be imported in the page, which has neither Node nor packages`, null);
}

/** Checks the main module, and gives a function that runs it. */
export function loadModules(sources: Sources, mainFile: string): () => Promise<void> | undefined {
  const loaded = new Map<string, object>();
  const requireFrom = (importer: string) => (specifier: string) => {
    const file = resolveImport(sources, importer, specifier);
    const exports = loaded.get(file) ?? {};
    if (loaded.has(file)) return exports;
    loaded.set(file, exports);
    compileModule(file, sources.get(file) ?? "", false)(exports, requireFrom(file));
    return exports;
  };
  const main = compileModule(mainFile, sources.get(mainFile) ?? "", true);
  return () => main({}, requireFrom(mainFile));
}

/** Points at the innermost frame of the stack that lies in the example's own files. */
export function thrownProblem(thrown: unknown, sources: Sources): Problem {
  const problem = { kind: "exception", location: null, notes: [] };
  if (!(thrown instanceof Error)) return { ...problem, message: `uncaught ${inspect(thrown)}` };
  const frames = [...(thrown.stack ?? "").matchAll(/([^\s(@]+):(\d+):\d+/g)];
  const [, file = "", line] = frames.find(([, name = ""]) => sources.has(name)) ?? [];
  const location = line === undefined ? null : wholeLine(file, sources.get(file) ?? "", Number(line));
  return { ...problem, message: `${thrown.name}: ${thrown.message}`, location };
}
