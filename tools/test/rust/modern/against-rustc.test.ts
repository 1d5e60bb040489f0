/** Generated programs must print what they print when rustc compiles them. `SEED` gives other programs. */
import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { arithmeticProgram } from "./generators/arithmetic.ts";
import { controlFlowProgram } from "./generators/control-flow.ts";
import { formattingProgram } from "./generators/formatting.ts";
import { layoutProgram } from "./generators/layouts.ts";
import { createRandom } from "./generators/random.ts";
import { runSource } from "./harness.ts";

const seed = Number(process.env.SEED ?? 1);
// Layouts and the text of panics may differ in other releases and on other targets.
const hasRustc = /release: 1\.95\./.test(spawnSync("rustc", ["-vV"], { encoding: "utf8" }).stdout ?? "");
if (!hasRustc) console.log("Skipped: rustc 1.95 is not installed.");

function printedWithRustc(source) {
  const folder = mkdtempSync(join(tmpdir(), "doc-oracle-"));
  try {
    writeFileSync(join(folder, "main.rs"), source);
    execFileSync("rustc", ["--edition", "2021", "--cap-lints", "allow", "main.rs"], { cwd: folder });
    return execFileSync(join(folder, "main"), { encoding: "utf8", maxBuffer: 2 ** 26 });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const GENERATORS = {
  "arithmetic and casts": arithmeticProgram,
  formatting: formattingProgram,
  "sizes and offsets": layoutProgram,
  "control flow and drops": controlFlowProgram,
};

for (const [name, generate] of Object.entries(GENERATORS)) {
  (hasRustc ? test : test.skip)(`${name}: the same as with rustc`, () => {
    const source = generate(createRandom(seed));
    const expected = printedWithRustc(source).split("\n");
    const { outcome, problem, stdout } = runSource("2021", source);
    assert.is(outcome, "ok", problem?.message);
    const lines = stdout.split("\n");
    const first = expected.findIndex((line, index) => line !== lines[index]);
    assert.is(first, -1, `line ${first + 1} with seed ${seed}:\n  ours:  ${lines[first]}\n  rustc: ${expected[first]}`);
  });
}

test.run();
