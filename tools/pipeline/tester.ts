/** Tests examples: assembles them, asks the cache or a runner, and judges the result. */
import { availableParallelism } from "node:os";
import type { Book } from "../book/book.ts";
import { UsageError } from "../book/errors.ts";
import { assemble, jobBefore } from "../examples/assemble.ts";
import type { Example, Verdict } from "../examples/example.ts";
import { defectVerdict, ignoredVerdict, judge } from "../examples/judging/judge.ts";
import { createCompilerPool } from "../runners/bundled/pool.ts";
import { chooseEngine } from "../runners/choose-engine.ts";
import { runnerChooser } from "../runners/choose-runner.ts";
import { createSlots } from "../runners/process/slots.ts";
import type { Engine } from "../runners/settings.ts";
import { isModernEdition } from "../rust/common/editions.ts";
import { diskCache, type ResultCache } from "./cache.ts";
import { createJobBatch, jobKey } from "./job-batch.ts";
import { isCandidateForPage, runsInPage } from "./runs-in-page.ts";

export interface TesterOptions {
  /** How many examples run at once. The default is the number of cores. */
  jobs?: number;
  /** False neither reads nor writes the cache on disk. */
  cache?: boolean;
}

export interface TestOptions {
  /** Compile every example and run none. */
  compileOnly?: boolean;
  includeIgnored?: boolean;
  /** Also finds out which examples of today's Rust can run in a reader's page. */
  forSite?: boolean;
  /** Called as each example ends, in any order. */
  onVerdict?: (verdict: Verdict) => void;
}

/** Keeps its compilers warm between calls, so it must be closed. */
export interface Tester {
  /** The verdicts are in the order of the examples. */
  test: (book: Book, examples: Example[], options?: TestOptions) => Promise<Verdict[]>;
  close: () => void;
}

/** Changes when anything does that the book or its settings say about an example's result. */
export function exampleKey(book: Book, example: Example): string {
  return jobKey(book, assemble(book, example, { compileOnly: false, engine: "bundled" }).job);
}

export function createTester({ jobs = availableParallelism(), cache = true }: TesterOptions = {}): Tester {
  if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError(`\`jobs\` must be a whole number from 1, not ${jobs}`);
  const slots = createSlots(jobs);
  const pool = createCompilerPool();
  const caches = new Map<string, ResultCache>();

  const test: Tester["test"] = async (
    book,
    examples,
    { compileOnly = false, includeIgnored = false, forSite = false, onVerdict } = {},
  ) => {
    const results = cache ? (caches.get(book.root) ?? diskCache(book.root)) : null;
    if (results) caches.set(book.root, results);
    const batch = createJobBatch(book, runnerChooser({ settings: book.settings, slots }, pool), results);
    const chosenEngine = chooseEngine(book.settings);

    const judgeWith = async (engine: Engine, example: Example): Promise<Verdict> => {
      const program = assemble(book, example, { compileOnly, engine });
      const earlier = jobBefore(book, example, program.job, { compileOnly, engine });
      const [own, before] = await Promise.all([batch.add(program.job), earlier && batch.add(earlier)]);
      const verdict = { ...judge(example, program, own.result, before?.result ?? null), cached: own.cached };
      if (verdict.status === "passed" && own.key !== null) results?.set(own.key, own.result);
      return verdict;
    };

    const verdictOf = async (example: Example): Promise<Verdict> => {
      if (example.expect === "ignore" && !includeIgnored) return ignoredVerdict(example);
      if (example.defect !== null) return defectVerdict(example, example.defect);
      return judgeWith(chosenEngine, example);
    };

    const testOne = async (example: Example): Promise<Verdict> => {
      if (example.listing.language !== "rust" || !isModernEdition(example.listing.edition)) return verdictOf(example);
      const isCandidate = forSite && isCandidateForPage(book, example);
      const [verdict, bundled] = await Promise.all([verdictOf(example), isCandidate && judgeWith("bundled", example)]);
      return { ...verdict, engine: chosenEngine, ...(bundled && { runsInPage: runsInPage(verdict, bundled) }) };
    };

    const verdicts = examples.map(async (example) => {
      const verdict = await testOne(example);
      onVerdict?.(verdict);
      return verdict;
    });
    const [finished] = await Promise.all([Promise.all(verdicts), batch.run()]);
    results?.save();
    return finished;
  };
  return { test, close: pool.close };
}
