/** Tests examples: assembles them, asks the cache or a runner, and judges the result. */
import { availableParallelism } from "node:os";
import type { Book } from "../book/book.ts";
import { UsageError } from "../book/errors.ts";
import { createInterpreterPool } from "../runners/bundled/pool.ts";
import { runnerChooser } from "../runners/choose-runner.ts";
import { createSlots } from "../runners/process/slots.ts";
import { assemble, jobBefore } from "./assemble.ts";
import { diskCache, type ResultCache } from "./cache.ts";
import type { Example, Verdict } from "./example.ts";
import { defectVerdict, ignoredVerdict, judge } from "./judging/judge.ts";
import { askTogether, jobKey } from "./questions.ts";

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
  /** Called as each example ends, in any order. */
  onVerdict?: (verdict: Verdict) => void;
}

/** Keeps its interpreters warm between calls, so it must be closed. */
export interface Tester {
  /** The verdicts are in the order of the examples. */
  test: (book: Book, examples: Example[], options?: TestOptions) => Promise<Verdict[]>;
  close: () => void;
}

/** Changes when anything does that the book or its settings say about an example's result. */
export function exampleKey(book: Book, example: Example): string {
  return jobKey(book, assemble(book, example, false).job);
}

export function createTester({ jobs = availableParallelism(), cache = true }: TesterOptions = {}): Tester {
  if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError(`\`jobs\` must be a whole number from 1, not ${jobs}`);
  const slots = createSlots(jobs);
  const pool = createInterpreterPool();
  const caches = new Map<string, ResultCache>();

  const test: Tester["test"] = async (
    book,
    examples,
    { compileOnly = false, includeIgnored = false, onVerdict } = {},
  ) => {
    const results = cache ? (caches.get(book.root) ?? diskCache(book.root)) : null;
    if (results) caches.set(book.root, results);
    const questions = askTogether(book, runnerChooser({ settings: book.settings, slots }, pool), results);

    const testOne = async (example: Example): Promise<Verdict> => {
      if (example.expect === "ignore" && !includeIgnored) return ignoredVerdict(example);
      if (example.defect !== null) return defectVerdict(example, example.defect);
      const program = assemble(book, example, compileOnly);
      const earlier = jobBefore(book, example, program.job, compileOnly);
      const [own, before] = await Promise.all([questions.ask(program.job), earlier && questions.ask(earlier)]);
      const verdict = { ...judge(example, program, own.result, before?.result ?? null), cached: own.cached };
      if (verdict.status === "passed" && own.key !== null) results?.set(own.key, own.result);
      return verdict;
    };

    const verdicts = examples.map(async (example) => {
      const verdict = await testOne(example);
      onVerdict?.(verdict);
      return verdict;
    });
    const [finished] = await Promise.all([Promise.all(verdicts), questions.answer()]);
    results?.save();
    return finished;
  };
  return { test, close: pool.close };
}
