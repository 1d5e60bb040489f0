/** Runs today's editions through the user's rustc, compiling together the examples that can be. */

import { writeFileSync } from "node:fs";
import { groupBy } from "../../collections/group-by.ts";
import { lazy } from "../../collections/lazy.ts";
import { buildId } from "../../installation.ts";
import { allText, COMPILED, isOwnFile, type Job, type JobResult, type RunContext, type Runner } from "../job.ts";
import { createScratch, withFiles, writeFiles } from "../process/scratch.ts";
import type { Slots } from "../process/slots.ts";
import { isPure, withVariables } from "../purity.ts";
import { type Compiler, compile, executableIn, runExecutable } from "./compile.ts";
import { type Crates, findCrates, namesACrate, withOwnCrates } from "./crates.ts";
import { isMergeable } from "./mergeable.ts";
import { MERGED_ROOT, MODULE_PREFIX, mergedCrate, moduleFile, SELECTOR_VARIABLE } from "./merged-crate.ts";
import { createProgramCache, type KeptProgram, type ProgramCache } from "./program-cache.ts";
import { rustcPath, rustcVersion } from "./toolchain.ts";

/** Large enough to share the start of rustc and the linker, small enough that one bad example costs little. */
const MAX_BATCH = 120;
const MIN_BATCH = 8;

const VARIABLES = /^RUST(?:C_|_MIN_STACK|_LIB_BACKTRACE|_TEST_|_LOG)/;

type Results = Map<Job, Promise<JobResult>>;

interface Work {
  compiler: Compiler;
  slots: Slots;
  programs: ProgramCache | null;
}

/** Whether the job's whole result can be cached. For other jobs, only the executable is. */
function hasKnownInputs(job: Job, crates: Crates): boolean {
  const text = allText(job);
  return job.goal === "compile" || (!namesACrate(text, crates) && isPure("rust", text));
}

export function rustcRunner({ settings, slots, keepsPrograms, signal }: RunContext): Runner {
  const crates = lazy(() => findCrates(settings));
  const path = lazy(rustcPath);
  const toolchain = lazy(async () => {
    const [version, { fingerprint }] = await Promise.all([rustcVersion(), crates()]);
    return withVariables([version, fingerprint].join("\n"), VARIABLES);
  });
  const runAll = async (jobs: Job[]): Promise<Map<Job, () => Promise<JobResult>>> => {
    const programs = keepsPrograms ? createProgramCache(settings.folder, buildId() + (await toolchain())) : null;
    const work = { compiler: { path, crates: await crates(), settings, signal }, slots, programs };
    const kept = new Map(jobs.map((job) => [job, (job.goal === "run" && programs?.get(job)) || null]));
    const waiters = new Map<Job, () => Promise<JobResult>>();
    for (const [job, result] of runKept(work, kept)) waiters.set(job, () => result);
    for (const batch of planBatches(
      work,
      jobs.filter((job) => !kept.get(job)),
    )) {
      const results = runBatch(work, batch);
      for (const job of batch) waiters.set(job, async () => required((await results).get(job)));
    }
    return waiters;
  };
  return {
    fingerprint: async (job) => {
      const fingerprint = await toolchain();
      return hasKnownInputs(job, await crates()) ? fingerprint : null;
    },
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
  // Another crate's macros can expand to anything, so we could not vouch for an example that uses one.
  const groups = groupBy(jobs, (job) =>
    isMergeable(job) && !namesACrate(job.main.text, compiler.crates) ? job.edition : job,
  );
  const batches = [...groups.values()].flatMap((group) => {
    const toFillSlots = Math.min(slots.count, Math.floor(group.length / MIN_BATCH));
    return dealOut(group, Math.max(toFillSlots, Math.ceil(group.length / MAX_BATCH)));
  });
  return batches.sort((left, right) => right.length - left.length);
}

function dealOut(jobs: Job[], count: number): Job[][] {
  return Array.from({ length: count }, (_, hand) => jobs.filter((_job, index) => index % count === hand));
}

function runKept(work: Work, kept: Map<Job, KeptProgram | null>): Results {
  const results: Results = new Map();
  for (const [bytes, members] of groupBy(kept, ([, program]) => program?.bytes)) {
    if (bytes === undefined) continue;
    const scratch = createScratch();
    const executable = executableIn(scratch.path);
    writeFileSync(executable, bytes, { mode: 0o755 });
    for (const [job, program] of members) {
      const member = program?.member ?? null;
      const run = (): Promise<JobResult> => runExecutable(work.compiler, job, executable);
      results.set(job, member === null ? work.slots.use(run) : runMember(work, job, member, scratch.path));
    }
    void Promise.allSettled(members.map(([job]) => results.get(job))).then(scratch.remove);
  }
  return results;
}

function keepProgram({ compiler, programs }: Work, folder: string, members: [Job, number | null][]): void {
  programs?.keep(
    executableIn(folder),
    members.filter(([job]) => !hasKnownInputs(job, compiler.crates)),
  );
}

function runAlone(work: Work, job: Job): Promise<JobResult> {
  const { compiler, slots } = work;
  const main = job.edition === "2015" ? { ...job.main, text: withOwnCrates(job.main.text, compiler.crates) } : job.main;
  const build = async (folder: string): Promise<JobResult> => {
    const compiled = await compile(compiler, {
      folder,
      root: job.main.name,
      edition: String(job.edition),
      usesCrates: namesACrate(allText(job), compiler.crates),
      // Some errors are found only when code is generated.
      link: job.goal === "run" || job.expected === "compile-error",
      namesItself: /#!\[\s*crate_name\b/.test(job.main.text),
      flags: job.testHarness ? ["--test"] : [],
      isOwn: (file) => isOwnFile(job, file),
    });
    if (compiled.outcome !== "ok" || job.goal === "compile") return compiled;
    if (!compiled.isVolatile) keepProgram(work, folder, [[job, null]]);
    return { ...(await runExecutable(compiler, job, executableIn(folder))), isVolatile: compiled.isVolatile };
  };
  return slots.use(() => withFiles([main, ...job.files], build));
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
      usesCrates: false,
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
  if (compiled.isVolatile) {
    scratch.remove();
    return new Map(jobs.map((job) => [job, runAlone(work, job)]));
  }
  keepProgram(
    work,
    scratch.path,
    jobs.map((job, index) => [job, index]),
  );
  const results = new Map(jobs.map((job, index) => [job, runMember(work, job, index, scratch.path)]));
  void Promise.allSettled(results.values()).then(scratch.remove);
  return results;
}

/**
 * Splits a batch that failed to compile: the jobs that rustc blames go alone, and the rest stay together. If it blames
 * none, the batch is halved.
 */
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
  const result = await work.slots.use(() => runExecutable(work.compiler, job, executableIn(folder), merged));
  const noticedCompany = result.stdout.includes(MODULE_PREFIX) || result.stderr.includes(MODULE_PREFIX);
  const isTrusted = result.outcome === "timeout" || (result.outcome === job.expected && !noticedCompany);
  return isTrusted ? result : runAlone(work, job);
}
