import type { Warning } from "../book/book.ts";
import { defaultBookPath } from "../book/locate.ts";
import { findExamples } from "../examples/find-examples.ts";
import { describeFailure } from "../examples/reports/describe-failure.ts";
import { plural } from "../examples/reports/pretty.ts";
import { terminalStyle } from "../examples/reports/style.ts";
import { describeDetection } from "../pipeline/detect-edition.ts";
import type { PreviewListeners } from "../preview/live-site.ts";
import { startPreview } from "../preview/preview.ts";
import { overridesOf, type SharedFlags } from "./flags.ts";
import { printError, printNote, printProblems } from "./print-error.ts";
import { noteMissingRustc } from "./testing.ts";

export interface ServeFlags extends SharedFlags {
  port: number;
}

/** Prints each problem when it appears, and not again on every save. */
function newsPrinter(severity: "error" | "warning"): (root: string, problems: Warning[]) => void {
  const keyOf = ({ place, message }: Warning): string => `${place.file}\0${message}`;
  let printed = new Set<string>();
  return (root, problems) => {
    const news = problems.filter((problem) => !printed.has(keyOf(problem)));
    printProblems(root, severity, news);
    printed = new Set(problems.map(keyOf));
  };
}

function terminalListeners(): PreviewListeners {
  const [printErrors, printWarnings] = [newsPrinter("error"), newsPrinter("warning")];
  let tested = 0;
  let isFirstSnapshot = true;
  return {
    onDetection: (detection) => printNote("note", describeDetection(detection)),
    onSnapshot: ({ book, warnings }) => {
      if (isFirstSnapshot) noteMissingRustc(book, findExamples(book));
      isFirstSnapshot = false;
      printErrors(book.root, book.errors);
      printWarnings(book.root, warnings());
    },
    onVerdict: (verdict, { root }) => {
      if (verdict.status !== "ignored") tested += 1;
      printProblems(root, "warning", verdict.warnings);
      if (verdict.status === "failed")
        console.log(`${describeFailure(verdict, terminalStyle(process.stdout, root))}\n`);
    },
    onIdle: (book, resultOf) => {
      if (tested === 0) return;
      const results = findExamples(book).map(resultOf);
      const failing = results.filter((result) => typeof result !== "string" && result?.status === "failed").length;
      console.log(`Tested ${plural(tested, "example")}; ${failing === 0 ? "none" : failing} failing`);
      tested = 0;
    },
    onError: printError,
  };
}

export async function serveCommand(path: string | undefined, flags: ServeFlags): Promise<void> {
  const options = { ...flags, ...overridesOf(flags), ...terminalListeners() };
  const { url, port } = await startPreview(path ?? defaultBookPath(), options);
  if (flags.port !== 0 && port !== flags.port) printNote("note", `port ${flags.port} is in use, so this is on ${port}`);
  console.log(`Preview at ${url}\nSave a file to update it; Ctrl-C stops it.`);
}
