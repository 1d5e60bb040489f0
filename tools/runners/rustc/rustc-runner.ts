/** Runs today's editions through the user's rustc, compiling together the examples that can be. */

import { lazy } from "../../collections/lazy.ts";
import { allText, COMPILED, isOwnFile, type Job, type JobResult, type RunContext, type Runner } from "../job.ts";
import { createScratch, withFiles, writeFiles } from "../process/scratch.ts";
import type { Slots } from "../process/slots.ts";
import { RUST_SURROUNDINGS, withSurroundings } from "../surroundings.ts";
import { type Compiler, compile, executableIn, runExecutable } from "./compile.ts";
import { cratesNamedIn, findCrates } from "./crates.ts";
import { isMergeable } from "./mergeable.ts";
import { MERGED_ROOT, MODULE_PREFIX, mergedCrate, moduleFile, SELECTOR_VARIABLE } from "./merged-crate.ts";
import { rustcPath, rustcVersion } from "./toolchain.ts";

/** Large enough to share the start of rustc and the linker, small enough that one bad example costs little. */
const MAX_BATCH = 120;
const MIN_BATCH = 8;

/** What the compiler itself reads from outside the example. */
const COMPILES_SURROUNDINGS = /\b(?:env|option_env|include(?:_str|_bytes)?)\s*!|#\[\s*path\b/;

type Results = Map<Job, Promise<JobResult>>;

interface Work {
  compiler: Compiler;
  slots: Slots;
}

export function rustcRunner({ settings, slots }: RunContext): Runner {
  const version = lazy(rustcVersion);
  const crates = lazy(() => findCrates(settings));
  const toolchain = lazy(async () => {
    const [versionText, { fingerprint }] = await Promise.all([version(), crates()]);
    return [versionText, fingerprint].join("\n");
  });
  const runAll = async (jobs: Job[]): Promise<Map<Job, () => Promise<JobResult>>> => {
    const [path, found] = await Promise.all([rustcPath(), crates()]);
    const work = { compiler: { path, crates: found, settings }, slots };
    const waiters = new Map<Job, () => Promise<JobResult>>();
    for (const batch of planBatches(work, jobs)) {
      const results = runBatch(work, batch);
      for (const job of batch) waiters.set(job, async () => required((await results).get(job)));
    }
    return waiters;
  };
  return {
    fingerprint: async (job) =>
      COMPILES_SURROUNDINGS.test(allText(job)) ? null : withSurroundings(await toolchain(), job, RUST_SURROUNDINGS),
    run: (jobs) => {
      const waiters = runAll(jobs);
      return jobs.map(async (job) => required((await waiters).get(job))());
    },
  };
}

function required<Value>(value: Value | undefined): Value {
  if (value === undefined) throw new Error("a job was left out of every batch");
  return value;
}

/** The largest first, so that no core waits for a long compilation at the end. */
function planBatches({ compiler, slots }: Work, jobs: Job[]): Job[][] {
  const groups = new Map<unknown, Job[]>();
  for (const job of jobs) {
    // Another crate's macros can expand to anything, so we could not vouch for an example that uses one.
    const key = isMergeable(job) && cratesNamedIn(job.main.text, compiler.crates).length === 0 ? job.edition : job;
    const group = groups.get(key) ?? [];
    group.push(job);
    groups.set(key, group);
  }
  const batches = [...groups.values()].flatMap((group) => {
    const toFillSlots = Math.min(slots.count, Math.floor(group.length / MIN_BATCH));
    return dealOut(group, Math.max(toFillSlots, Math.ceil(group.length / MAX_BATCH)));
  });
  return batches.sort((left, right) => right.length - left.length);
}

function dealOut(jobs: Job[], count: number): Job[][] {
  return Array.from({ length: count }, (_, hand) => jobs.filter((_job, index) => index % count === hand));
}

function runAlone({ compiler, slots }: Work, job: Job): Promise<JobResult> {
  const build = async (folder: string): Promise<JobResult> => {
    const compiled = await compile(compiler, {
      folder,
      root: job.main.name,
      edition: String(job.edition),
      crateNames: cratesNamedIn(allText(job), compiler.crates),
      // Some errors are found only when code is generated.
      link: job.goal === "run" || job.expected === "compile-error",
      namesItself: /#!\[\s*crate_name\b/.test(job.main.text),
      flags: job.testHarness ? ["--test"] : [],
      isOwn: (file) => isOwnFile(job, file),
    });
    if (compiled.outcome !== "ok" || job.goal === "compile") return compiled;
    return runExecutable(compiler.settings, job, executableIn(folder));
  };
  return slots.use(() => withFiles([job.main, ...job.files], build));
}

/** Settles once every job has a result on its way. */
async function runBatch(work: Work, jobs: Job[]): Promise<Results> {
  const [first] = jobs;
  if (!first || jobs.length === 1) return new Map(jobs.map((job) => [job, runAlone(work, job)]));
  const scratch = createScratch();
  const compiled = await work.slots.use(() => {
    writeFiles(scratch.path, mergedCrate(jobs));
    return compile(work.compiler, {
      folder: scratch.path,
      root: MERGED_ROOT,
      edition: String(first.edition),
      crateNames: [],
      // Building finds every error that checking does, so those that need only compile may be built along.
      link: jobs.some(({ goal }) => goal === "run"),
      namesItself: false,
      flags: ["-C", "codegen-units=1"],
      isOwn: (file) => file.startsWith(MODULE_PREFIX),
    });
  });
  if (compiled.outcome !== "ok") {
    scratch.remove();
    const parts = await Promise.all(splitFailedBatch(jobs, compiled).map((part) => runBatch(work, part)));
    return new Map(parts.flatMap((part) => [...part]));
  }
  const results = new Map(jobs.map((job, index) => [job, runMember(work, job, index, scratch.path)]));
  void Promise.allSettled(results.values()).then(scratch.remove);
  return results;
}

/** Those that rustc blames go alone and the rest stay together. If it blames none, halving finds the culprit. */
function splitFailedBatch(jobs: Job[], { outcome, problems }: JobResult): Job[][] {
  const blamedFiles = new Set(problems.map(({ position }) => position?.file));
  // Each halving of a batch that never finishes would wait out the time limit again.
  const isBlamed = (_job: Job, index: number): boolean => outcome === "timeout" || blamedFiles.has(moduleFile(index));
  const blamed = jobs.filter(isBlamed);
  if (blamed.length === 0) return dealOut(jobs, 2);
  return [jobs.filter((job, index) => !isBlamed(job, index)), ...blamed.map((job) => [job])];
}

async function runMember(work: Work, job: Job, index: number, folder: string): Promise<JobResult> {
  if (job.goal === "compile") return COMPILED;
  const merged = { env: { [SELECTOR_VARIABLE]: String(index) }, file: moduleFile(index) };
  const result = await work.slots.use(() => runExecutable(work.compiler.settings, job, executableIn(folder), merged));
  const noticedCompany = result.stdout.includes(MODULE_PREFIX) || result.stderr.includes(MODULE_PREFIX);
  const isTrusted = result.outcome === "timeout" || (result.outcome === job.expected && !noticedCompany);
  return isTrusted ? result : runAlone(work, job);
}
