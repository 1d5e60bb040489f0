/** A program that the build runs. It uses the command as an author does, and saves the bytecode of what ran. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { bundleOf } from "../cli/bundles.ts";
import type * as Main from "../cli/main.ts";
import { packageRoot } from "../installation.ts";
import { loadBundle } from "../saved-bytecode.ts";

/** What neither a new book nor the manual has. */
const MDBOOK = {
  "book.toml": '[book]\ntitle = "Warm"\n[output.html]\nedit-url-template = "{path}"\nfold = {}\n',
  "src/SUMMARY.md": "# Summary\n\n[First](first.md)\n\n- [Second](in/second.md)\n",
  "src/first.md": "# First\n\n1. *a* **b** [c] <i>&amp;</i> ![d](d.png)\n\n[c]: in/second.md#second\n",
  "src/in/second.md": "# Second\n\n```rust,ignore\n{{#include ../main.rs}}\n```\n\n```sh\n$ ls\n```\n",
  "src/main.rs": '# use std::fmt;\nfn main() { /* a */ println!("{}", 1); }\n',
};

const scratch = mkdtempSync(join(tmpdir(), "proofbook-warm-up-"));
const [book, mdBook, site] = [join(scratch, "book"), join(scratch, "mdbook"), join(scratch, "site")];
const [manual, program] = [join(packageRoot, "doc"), join(scratch, "main.rs")];
process.env.PROOFBOOK_CACHE = join(scratch, "cache");

/** The calls are of one bundle. */
async function warmUp(...calls: [string[], ...string[][]]): Promise<void> {
  const { exports, saveBytecode } = loadBundle<typeof Main>(bundleOf(calls[0][0]));
  for (const args of calls) await exports.runCommandLine(args);
  saveBytecode();
}

try {
  for (const [name, text] of Object.entries(MDBOOK)) {
    mkdirSync(dirname(join(mdBook, name)), { recursive: true });
    writeFileSync(join(mdBook, name), text);
  }
  writeFileSync(program, "fn main() {}");
  await warmUp(["init", book], ["check", mdBook], ["check", manual]);
  await warmUp(["run", program]);
  await warmUp(["test", book], ["test", book], ["test", mdBook]);
  await warmUp(
    ["build", book, "--out", site],
    ["build", mdBook, "--no-test", "--out", site],
    ["build", manual, "--no-test", "--out", site],
  );
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
// Only the bytecode matters here. Whether those commands work is for the tests to say.
process.exitCode = 0;
