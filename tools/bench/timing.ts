/** Times whole processes, the same way for us and for each peer. */
import { spawnSync } from "node:child_process";
import { distPath } from "../installation.ts";

export interface Bench {
  /** A temporary folder, which also holds the cache of verdicts. */
  scratch: string;
  environment: NodeJS.ProcessEnv;
  runs: number;
  /** A command with a higher exit status has failed. */
  highestStatus: number;
}

/** A line of the report. */
export interface Row {
  work: string;
  ours: string;
  peer: string;
  ratio: string;
}

export type Command = [program: string, ...args: string[]];

export function doc(...args: string[]): Command {
  return [process.execPath, distPath("doc.cjs"), ...args];
}

export function mdbook(...args: string[]): Command | null {
  return isInstalled("mdbook") ? ["mdbook", ...args] : null;
}

/** Gives the standard output. A failure would make the time meaningless, so it ends the benchmark. */
export function run(bench: Bench, [program, ...args]: Command): string {
  const options = { cwd: bench.scratch, env: bench.environment, encoding: "utf8", maxBuffer: 1 << 28 } as const;
  const { status, stdout, stderr, error } = spawnSync(program, args, options);
  if (status !== null && status <= bench.highestStatus) return stdout;
  throw new Error(`\`${[program, ...args].join(" ")}\` failed: ${error?.message ?? `${stdout}${stderr}`.slice(-2000)}`);
}

export function isInstalled(program: string): boolean {
  return spawnSync(program, ["--version"]).status === 0;
}

export function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export function secondsOf(bench: Bench, command: Command): number {
  const start = performance.now();
  run(bench, command);
  return (performance.now() - start) / 1000;
}

/**
 * The median time of each command, ours first. They take turns, so that a busy moment of the machine slows them all.
 * A peer that is not installed is null, and so is its time.
 */
export function secondsInTurn(
  bench: Bench,
  commands: () => [Command, ...(Command | null)[]],
): [number, ...(number | null)[]] {
  const rounds = Array.from({ length: bench.runs }, () =>
    commands().map((command) => command && secondsOf(bench, command)),
  );
  const medianAt = (index: number): number => median(rounds.flatMap((round) => round[index] ?? []));
  const [, ...peers] = rounds[0] ?? [];
  return [medianAt(0), ...peers.map((time, index) => (time === null ? null : medianAt(index + 1)))];
}

export function timeText(seconds: number): string {
  if (seconds >= 1) return `${seconds.toPrecision(3)} s`;
  return `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms`;
}

/** A null time is that of a peer which is not installed. */
export function comparison(work: string, ours: number, peer: string, theirs: number | null = null): Row {
  if (theirs === null) return { work, ours: timeText(ours), peer: `${peer}: not installed`, ratio: "" };
  return { work, ours: timeText(ours), peer: `${peer}: ${timeText(theirs)}`, ratio: speedText(theirs / ours) };
}

export function speedText(factor: number): string {
  return factor >= 1 ? `${factor.toFixed(1)}× faster` : `${(1 / factor).toFixed(1)}× slower`;
}
