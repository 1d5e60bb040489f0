/** CPU-bound programs under `doc run`, against the same work in today's Rust from `rustc` without `-O`. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../installation.ts";
import { type Bench, comparison, doc, isInstalled, type Row, run, secondsOf, speedText } from "./timing.ts";

const PROGRAMS = join(packageRoot, "tools", "bench", "programs");
const EARLY_SUFFIX = ".2014-05.rs";

/** Compiling is not part of the peer's time, though checking and emitting are part of ours. */
function compiledSeconds(bench: Bench, name: string, expectedOutput: string): number | null {
  if (!isInstalled("rustc")) return null;
  const executable = join(bench.scratch, name);
  run(bench, ["rustc", "--edition", "2021", "--crate-name", name, join(PROGRAMS, `${name}.2021.rs`), "-o", executable]);
  if (run(bench, [executable]) !== expectedOutput)
    throw new Error(`the two versions of ${name} print different things`);
  return secondsOf(bench, [executable]);
}

export function measureRunning(bench: Bench): Row[] {
  const files = readdirSync(PROGRAMS).filter((file) => file.endsWith(EARLY_SUFFIX));
  const times = files.map((file) => {
    const name = file.slice(0, -EARLY_SUFFIX.length);
    const command = doc("run", "--edition", "2014-05", join(PROGRAMS, file));
    return { name, theirs: compiledSeconds(bench, name, run(bench, command)), ours: secondsOf(bench, command) };
  });
  const rows = times.map(({ name, ours, theirs }) => comparison(`run ${name}`, ours, "rustc", theirs));
  const factors = times.flatMap(({ ours, theirs }) => (theirs === null ? [] : [theirs / ours]));
  if (factors.length === 0) return rows;
  const mean = factors.reduce((product, factor) => product * factor) ** (1 / factors.length);
  return [...rows, { work: "run, geometric mean", ours: "", peer: "rustc", ratio: speedText(mean) }];
}
