import type { Book, Warning } from "../book/book.ts";
import { defaultBookPath } from "../book/locate.ts";
import type { Verdict } from "../examples/example.ts";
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

/** Prints each problem when it appears, and not again on every save. Gives the number that it printed. */
function newsPrinter(severity: "error" | "warning"): (root: string, problems: Warning[]) => number {
  const keyOf = ({ place, message }: Warning): string => `${place.file}\0${message}`;
  let printed = new Set<string>();
  return (root, problems) => {
    const news = problems.filter((problem) => !printed.has(keyOf(problem)));
    printProblems(root, severity, news);
    printed = new Set(problems.map(keyOf));
    return news.length;
  };
}

function conditionOf({ errors }: Book, tested: number, failing: number, isBroken: boolean): string {
  if (isBroken) return "The book cannot be read until the error above is mended";
  const work = tested > 0 ? `Tested ${plural(tested, "example")}` : "Up to date";
  return `${work}; ${failing === 0 ? "none" : failing} failing${errors.length > 0 ? `, but the book has ${plural(errors.length, "error")}` : ""}`;
}

/** Whenever the work is done, the last line states the book's condition. */
function terminalListeners(): PreviewListeners {
  const [printErrors, printWarnings] = [newsPrinter("error"), newsPrinter("warning")];
  let tested = 0;
  let isFirstSnapshot = true;
  /** The last summary line that was printed, or null if something else has been printed since. */
  let lastCondition: string | null = null;
  /** The failures that are on the screen and still hold, without their places, which a save may move. */
  let shownFailures = new Set<string>();

  const keyOf = ({ example }: Verdict): string => `${example.page.file}\0${example.listing.block.token.content}`;
  const printFailure = (verdict: Verdict, root: string): void => {
    console.log(`${describeFailure(verdict, terminalStyle(process.stdout, root))}\n`);
    shownFailures.add(keyOf(verdict));
    lastCondition = null;
  };

  return {
    onDetection: (detection) => {
      printNote("note", describeDetection(detection));
      lastCondition = null;
    },
    onSnapshot: ({ book, warnings }) => {
      if (isFirstSnapshot) noteMissingRustc(book, findExamples(book));
      isFirstSnapshot = false;
      if (printErrors(book.root, book.errors) + printWarnings(book.root, warnings()) > 0) lastCondition = null;
    },
    onVerdict: (verdict, { root }) => {
      if (verdict.status !== "ignored") tested += 1;
      printProblems(root, "warning", verdict.warnings);
      if (verdict.status === "failed") printFailure(verdict, root);
    },
    onIdle: (book, resultOf, isBroken) => {
      const results = findExamples(book).map(resultOf);
      const failures = results.flatMap((result) =>
        result !== "pending" && result?.status === "failed" ? [result] : [],
      );
      // An undo brings back a failure whose verdict is still known.
      for (const failure of failures) if (!shownFailures.has(keyOf(failure))) printFailure(failure, book.root);
      shownFailures = new Set(failures.map(keyOf));
      const condition = conditionOf(book, 0, failures.length, isBroken);
      if (tested > 0 || condition !== lastCondition) console.log(conditionOf(book, tested, failures.length, isBroken));
      lastCondition = condition;
      tested = 0;
    },
    onError: (error) => {
      printError(error);
      lastCondition = null;
    },
  };
}

export async function serveCommand(path: string | undefined, flags: ServeFlags): Promise<void> {
  const options = { ...flags, ...overridesOf(flags), ...terminalListeners() };
  const { url, port } = await startPreview(path ?? defaultBookPath(), options);
  if (flags.port !== 0 && port !== flags.port) printNote("note", `port ${flags.port} is in use, so this is on ${port}`);
  console.log(`Preview at ${url}\nSave a file to update it; Ctrl-C stops it.`);
}
