/** CPU-bound programs under `doc run`, against what `rustc` makes of the same work, with and without `-O`. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../installation.ts";
import {
  type Bench,
  type Command,
  comparison,
  doc,
  isInstalled,
  type Row,
  run,
  secondsInTurn,
  speedText,
} from "./timing.ts";

const PROGRAMS = join(packageRoot, "tools", "bench", "programs");

const BUILDS = [
  { peer: "rustc", flags: [] },
  { peer: "rustc -O", flags: ["-O"] },
];

/** Compiling is not part of the peer's time, though it is part of ours. */
function compiled(bench: Bench, name: string, flags: string[], expectedOutput: string): Command | null {
  if (!isInstalled("rustc")) return null;
  const executable = join(bench.scratch, name + flags.join(""));
  const source = join(PROGRAMS, `${name}.2021.rs`);
  run(bench, ["rustc", "--edition", "2021", "--crate-name", "peer", ...flags, source, "-o", executable]);
  if (run(bench, [executable]) !== expectedOutput) throw new Error(`${name} prints something else under rustc`);
  return [executable];
}

function geometricMean(values: number[]): number {
  return values.reduce((product, value) => product * value) ** (1 / values.length);
}

function measureEdition(bench: Bench, edition: string, builds: typeof BUILDS): Row[] {
  const suffix = `.${edition}.rs`;
  const files = readdirSync(PROGRAMS).filter((file) => file.endsWith(suffix));
  const times = files.map((file) => {
    const name = file.slice(0, -suffix.length);
    const command = doc("run", "--edition", edition, join(PROGRAMS, file));
    const output = run(bench, command);
    const peers = builds.map(({ flags }) => compiled(bench, name, flags, output));
    const [ours, ...theirs] = secondsInTurn(bench, () => [command, ...peers]);
    return { name, ours, theirs };
  });
  return builds.flatMap(({ peer }, index) => {
    const rows = times.map(({ name, ours, theirs }) =>
      comparison(`run ${name} (${edition})`, ours, peer, theirs[index]),
    );
    if (!isInstalled("rustc")) return rows;
    const mean = geometricMean(times.map(({ ours, theirs }) => Number(theirs[index]) / ours));
    return [...rows, { work: `run, geometric mean (${edition})`, ours: "", peer, ratio: speedText(mean) }];
  });
}

export function measureRunning(bench: Bench): Row[] {
  return [...measureEdition(bench, "2021", BUILDS), ...measureEdition(bench, "2014-05", BUILDS.slice(0, 1))];
}
