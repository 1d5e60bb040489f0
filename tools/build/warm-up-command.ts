/** A program that the build runs. It uses the command as an author does, and saves the bytecode of what ran. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type * as Main from "../cli/main.ts";
import { packageRoot } from "../installation.ts";
import { loadBundle } from "../saved-bytecode.ts";

const scratch = mkdtempSync(join(tmpdir(), "proofbook-warm-up-"));
const [book, site] = [join(scratch, "book"), join(scratch, "site")];
process.env.PROOFBOOK_CACHE = join(scratch, "cache");

const { exports, saveBytecode } = loadBundle<typeof Main>("command");
try {
  await exports.runCommandLine(["init", book]);
  await exports.runCommandLine(["test", book]);
  await exports.runCommandLine(["build", book, "--out", site]);
  // The manual has more kinds of Markdown than a new book.
  await exports.runCommandLine(["build", join(packageRoot, "doc"), "--no-test", "--out", site]);
  saveBytecode();
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
// Only the bytecode matters here. Whether those commands work is for the tests to say.
process.exitCode = 0;
