/** For sites that are built with remark, as Astro's and Docusaurus's are: tests examples and hides hidden lines. */
import { dirname, resolve } from "node:path";
import type { Code, Root } from "mdast";
import type { Transformer } from "unified";
import type { Book } from "../book/book.ts";
import { loadBook } from "../book/load-book.ts";
import type { Overrides } from "../book/settings/settings.ts";
import type { Listing, Verdict } from "../examples/example.ts";
import { exampleWarnings, findExamples, listingsOf } from "../examples/find-examples.ts";
import { describeFailure, leadingDiagnostic } from "../examples/reports/describe-failure.ts";
import { PLAIN } from "../examples/reports/style.ts";
import { createTester, type Tester, type TesterOptions } from "../pipeline/tester.ts";
import { codeOnly } from "./code-only.ts";

export interface RemarkProofbookOptions extends Overrides, TesterOptions {
  /** False only hides the hidden lines. */
  test?: boolean;
}

/** Files that are processed at the same time share one tester, and so its limit on jobs. */
function sharedTester(options: TesterOptions): (book: Book) => Promise<Verdict[]> {
  let tester: Tester | null = null;
  let users = 0;
  return async (book) => {
    tester ??= createTester(options);
    users += 1;
    try {
      return await tester.test(book, findExamples(book));
    } finally {
      users -= 1;
      if (users === 0) {
        tester?.close();
        tester = null;
      }
    }
  };
}

function showListing(node: Code, { lines, language, annotations }: Listing): void {
  node.value = lines.flatMap(({ text, hidden }) => (hidden ? [] : text)).join("\n");
  // A site's highlighter knows `rust`, but neither `rust,no_run` nor `output`.
  if (annotations.output) node.lang = "text";
  else if (node.lang && /[,{]/.test(node.lang)) node.lang = /^[^,{]+/.exec(node.lang)?.[0] ?? language;
  else node.lang ??= language;
}

export default function remarkProofbook(options: RemarkProofbookOptions = {}): Transformer<Root> {
  const test = sharedTester(options);
  return async (tree, file) => {
    const { text, nodes } = codeOnly(tree);
    if (nodes.size === 0) return;
    const path = resolve(file.cwd, file.path ?? "input.md");
    const book = loadBook(path, { ...options, text, examplesOnly: true });
    for (const listing of book.pages.flatMap((page) => listingsOf(book, page))) {
      const node = nodes.get(listing.block.place.line);
      if (node) showListing(node, listing);
    }
    for (const { place, message } of [...book.warnings, ...exampleWarnings(book)]) {
      file.message(message, {
        place: { line: place.line, column: place.column },
        source: "proofbook",
        ruleId: "example",
      });
    }

    const failures = options.test === false ? [] : (await test(book)).filter(({ status }) => status === "failed");
    if (!failures[0]) return;
    const style = { ...PLAIN, fileName: (name: string): string => resolve(dirname(path), name) };
    const { line, column } = leadingDiagnostic(failures[0]);
    const reason = failures.map((verdict) => describeFailure(verdict, style)).join("\n\n");
    file.fail(reason, { place: { line, column }, source: "proofbook", ruleId: "example" });
  };
}
