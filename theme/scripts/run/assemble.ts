/** From an example in the page to the program that a worker gets, with the way back to the example's own lines. */
import { type Wrapped, wrapRust } from "../../../tools/examples/wrap-rust.ts";
import type { PageProgram } from "../../../tools/render/browser-data.ts";
import { EXAMPLE_SEED } from "../../../tools/runners/bundled/execution.ts";
import { currentCode, predecessorsOf, programOf } from "./example-code.ts";
import type { WorkerTask } from "./messages.ts";

export interface Assembled {
  program: PageProgram;
  task: Omit<WorkerTask, "library">;
  /** The example's own code, without that of the examples which it continues. */
  code: string;
  /** For each line of the program: its number in `code`, 0 or less for a continued example's, or null if we added it. */
  lineNumbers: (number | null)[];
}

const EXTENSIONS: Record<PageProgram["language"], string> = { rust: "rs", javascript: "mjs", typescript: "ts" };

function wrap(
  { language, edition, testHarness, modules }: PageProgram,
  lines: string[],
  continuedLines: number,
): Wrapped {
  if (language === "rust")
    return wrapRust(lines, edition ?? "", { testHarness, hasModules: modules !== undefined, continuedLines });
  return { source: lines.join("\n"), lineMap: lines.map((_, index) => index) };
}

export function assemble(example: HTMLElement, stdin: string): Assembled {
  const program = programOf(example);
  const code = currentCode(example);
  const earlierLines = predecessorsOf(example).flatMap((earlier) => currentCode(earlier).split("\n"));
  const { source, lineMap } = wrap(program, [...earlierLines, ...code.split("\n")], earlierLines.length);
  const files = program.modules ?? {};
  const extension = EXTENSIONS[program.language];
  const request = {
    edition: program.edition ?? "",
    source,
    fileName: `main.${extension}` in files ? `main2.${extension}` : `main.${extension}`,
    testHarness: program.testHarness ?? false,
    isExample: true,
    environment: {},
    run: program.checkOnly ? null : { args: ["main"], seed: EXAMPLE_SEED },
  };
  const lineNumbers = lineMap.map((index) => (index === null ? null : index - earlierLines.length + 1));
  return { program, task: { request, files, stdin }, code, lineNumbers };
}
