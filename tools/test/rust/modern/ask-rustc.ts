/**
 * Checks that the marks in `programs/` are what rustc says: `npx tsx tools/test/rust/modern/ask-rustc.ts [FILTER]`.
 * It is apart from `npm test`, since it takes minutes and needs the very release that the bundled compiler imitates.
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { errorList, programCases } from "./program-cases.ts";

const folder = mkdtempSync(join(tmpdir(), "programs-"));

/** An error inside a macro of the library is blamed on the invocation. */
function lineOf(span) {
  return span.file_name === "main.rs" || !span.expansion ? span.line_start : lineOf(span.expansion.span);
}

function errorsIn(stderr) {
  return stderr
    .split("\n")
    .filter((line) => line.startsWith("{"))
    .map((line) => JSON.parse(line))
    .filter(({ level, spans }) => level === "error" && spans.length > 0)
    .map(({ code, spans }) => `${lineOf(spans.find((span) => span.is_primary))} ${code?.code ?? ""}`.trim());
}

function disagreement({ edition, testHarness, source, expected }) {
  writeFileSync(join(folder, "main.rs"), source);
  const flags = ["--edition", edition, "--error-format=json", ...(testHarness ? ["--test"] : [])];
  const compiled = spawnSync("rustc", ["main.rs", ...flags], { cwd: folder, encoding: "utf8" });
  const errors = errorList(errorsIn(compiled.stderr)).join(", ");
  if (errors !== errorList(expected.errors).join(", ")) return `rustc's errors are: ${errors || "none"}`;
  if (compiled.status !== 0) return null;
  const { status, stdout, stderr } = spawnSync(join(folder, "main"), { cwd: folder, encoding: "utf8" });
  if ((status === 0) !== (expected.outcome === "ok") || !(stdout + stderr).includes(expected.panic ?? ""))
    return `it exits with ${status}: ${stderr}`;
  return expected.stdout === null || expected.stdout === stdout ? null : `it prints:\n${stdout}`;
}

const cases = programCases().filter(({ expected }) => expected.outcome !== "unsupported");
let failed = 0;
for (const each of cases) {
  const problem = disagreement(each);
  if (problem) console.log(`${each.name}: ${problem}`);
  if (problem) failed++;
}
rmSync(folder, { recursive: true });
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
