/** Generates cases and asks rustc about all of them at once, each in a module of its own. */
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seededChance } from "./grammar.ts";

const lineCount = (text) => text.split("\n").length;

function errorsOf(source, edition) {
  const folder = mkdtempSync(join(tmpdir(), "proofbook-"));
  const args = ["-", "--edition", edition, "--emit=metadata", "--error-format=json", "-Awarnings", "--out-dir", folder];
  const { stderr } = spawnSync("rustc", args, { input: source, encoding: "utf8", maxBuffer: 2 ** 28 });
  rmSync(folder, { recursive: true });
  const diagnostics = stderr.split("\n").flatMap((line) => (line.startsWith("{") ? [JSON.parse(line)] : []));
  return diagnostics
    .filter(({ level, spans }) => level === "error" && spans.length > 0)
    .map(({ code, spans }) => {
      let span = spans.find((each) => each.is_primary);
      while (span.expansion) span = span.expansion.span;
      return [code?.code ?? null, span.line_start];
    });
}

/** Each case is a whole program, with rustc's errors as pairs of code and line. */
export function judgedCases({ name, prelude, generate }, { seed, count, edition }) {
  const chance = seededChance(seed);
  const head = `${prelude}\nfn main() {}\n`;
  const bodies = Array.from({ length: count }, () => generate(chance));
  const errors = errorsOf(
    head + bodies.map((body, index) => `mod m${index} { use super::*; ${body} }\n`).join(""),
    edition,
  );
  let linesBefore = 0;
  return bodies.map((body, index) => {
    const own = errors
      .map(([code, line]) => [code, line - linesBefore])
      .filter(([, line]) => line >= lineCount(head) && line < lineCount(head) + lineCount(body));
    linesBefore += lineCount(body);
    return { name: `${name}/${seed}/${index}`, edition, source: head + body, errors: own };
  });
}
