/** Cargo starts this in place of rustdoc, or around rustc, and it writes down how it was called. See cargo.ts. */
import { spawnSync } from "node:child_process";
import { appendFileSync } from "node:fs";

const { PROOFBOOK_RECORD = "", PROOFBOOK_MARK = "", CARGO_MAKEFLAGS: _jobServer, ...env } = process.env;
const args = process.argv.slice(2);

if (args.includes(PROOFBOOK_MARK)) {
  appendFileSync(PROOFBOOK_RECORD, `${JSON.stringify({ args, env, cwd: process.cwd() })}\n`);
} else {
  const [rustc = "", ...rest] = args;
  process.exitCode = spawnSync(rustc, rest, { stdio: "inherit", env }).status ?? 1;
}
