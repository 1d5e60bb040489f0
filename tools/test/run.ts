/** Runs every `*.test.ts`, or those whose path contains an argument, each in a process of its own. */
import { spawn } from "node:child_process";
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { createSlots } from "../runners/process/slots.ts";

const folder = fileURLToPath(new URL(".", import.meta.url));
const filters = process.argv.slice(2);
const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => name.endsWith(".test.ts") && (filters.length === 0 || filters.some((text) => name.includes(text))))
  .sort();

function runFile(name) {
  const child = spawn(process.execPath, ["--import", "tsx", join(folder, name)], { stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  return new Promise((resolve) => child.on("close", (status) => resolve({ status, output })));
}

function countsOf({ status, output }) {
  const totals = /Total:\s+(\d+)\s+Passed:\s+(\d+)\s+Skipped:\s+(\d+)/.exec(stripVTControlCharacters(output));
  const [, total = 0, passed = 0, skipped = 0] = (totals ?? []).map(Number);
  // A suite that crashes, or waits for a promise that never settles, prints no totals.
  const isBroken = status !== 0 || totals === null;
  return { passed, skipped, failed: Math.max(total - passed, isBroken ? 1 : 0) };
}

const sum = { passed: 0, failed: 0, skipped: 0 };
const slots = createSlots(availableParallelism());
await Promise.all(
  files.map(async (name) => {
    const run = await slots.use(() => runFile(name));
    const { passed, failed, skipped } = countsOf(run);
    console.log(
      `${failed > 0 ? "FAIL" : "ok  "} ${name} (${passed} of ${passed + failed}${skipped > 0 ? `; ${skipped} skipped` : ""})`,
    );
    // A suite says why it skips.
    if (failed > 0 || skipped > 0) console.log(run.output);
    sum.passed += passed;
    sum.failed += failed;
    sum.skipped += skipped;
  }),
);
console.log(`\n${sum.passed} passed, ${sum.failed} failed${sum.skipped > 0 ? `, ${sum.skipped} skipped` : ""}`);
process.exitCode = sum.failed > 0 || files.length === 0 ? 1 : 0;
