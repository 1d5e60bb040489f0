/** Helpers for tests that write a book and run the real, built command on it. */
import { spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { distPath } from "../installation.ts";

const scratch = realpathSync(mkdtempSync(join(tmpdir(), "doc-tests-")));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A fresh folder with these files, by name. It is removed when the suite ends. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(scratch, "book-"));
  writeFiles(folder, files);
  return folder;
}

/** A fenced block and the blank line after it, so it takes three lines more than its code. */
export function fence(info, ...lines) {
  return `\`\`\`${info}\n${lines.map((line) => `${line}\n`).join("")}\`\`\`\n\n`;
}

function environment(env) {
  const { FORCE_COLOR, GITHUB_WORKSPACE, RUST_LOG, NODE_EXTRA_CA_CERTS, ...inherited } = process.env;
  return { ...inherited, PROOFBOOK_CACHE: join(scratch, "cache"), ...env };
}

/** Runs `doc` in a folder. `output` is both streams. */
export function doc(cwd, args, env = {}, input = "") {
  const options = { cwd, input, env: environment(env), encoding: "utf8", maxBuffer: 1 << 28, timeout: 300_000 };
  const { status, stdout, stderr } = spawnSync(process.execPath, [distPath("doc.cjs"), ...args], options);
  return { status, stdout, stderr, output: stdout + stderr };
}

/** Runs `doc` where no file can grow beyond 200 KB, as on a disk that is nearly full. */
export function docWithoutRoom(cwd, args) {
  const command = [process.execPath, distPath("doc.cjs"), ...args];
  const options = { cwd, env: environment({}), encoding: "utf8" };
  return spawnSync("bash", ["-c", 'ulimit -f 200; exec "$@"', "bash", ...command], options);
}

export function startDoc(cwd, args, env = {}) {
  return spawn(process.execPath, [distPath("doc.cjs"), ...args], { cwd, env: environment(env) });
}

/** `doc test --format json` on a folder, or on a new one with these files. `results` has "status outcome" of each. */
export function docTest(book, args = [], env = {}) {
  const folder = typeof book === "string" ? book : folderWith(book);
  // On a loaded machine a sound example can outlast the default limit. A later `--timeout` wins.
  const run = doc(folder, ["test", "--format", "json", "--timeout", "120", ...args], env);
  if (run.stdout === "") throw new Error(`doc test exited with ${run.status} and no report: ${run.stderr}`);
  const report = JSON.parse(run.stdout);
  return { ...run, ...report, folder, results: report.examples.map(({ status, outcome }) => `${status} ${outcome}`) };
}

/** `test`, or `test.skip` with a word on why if a program is missing. */
export function needing(test, program) {
  if (spawnSync(program, ["--version"]).status === 0) return test;
  console.log(`Skipping the tests that need ${program}, which is not on the PATH.`);
  return test.skip;
}
