/** Tests examples: assembles them, asks the cache or a runner, and judges the result. */
import { availableParallelism } from "node:os";
import type { Book, Project } from "../book/book.ts";
import { UsageError } from "../book/errors.ts";
import { groupBy } from "../collections/group-by.ts";
import { assemble, jobBefore, type Program } from "../examples/assemble.ts";
import type { Example, Verdict } from "../examples/example.ts";
import { defectVerdict, ignoredVerdict, judge } from "../examples/judging/judge.ts";
import { createCompilerPool } from "../runners/bundled/pool.ts";
import { chooseEngine } from "../runners/choose-engine.ts";
import { runnerChooser } from "../runners/choose-runner.ts";
import { type Job, type JobResult, type Runner, TOOLCHAIN_KIND } from "../runners/job.ts";
import { createSlots } from "../runners/process/slots.ts";
import type { Engine } from "../runners/settings.ts";
import { isModernEdition } from "../rust/common/editions.ts";
import { runBefore } from "./before.ts";
import { diskCache, type ResultCache } from "./cache.ts";
import { type Completion, createJobBatch, jobKey } from "./job-batch.ts";
import { type ProjectRun, runProject } from "./projects/run-project.ts";
import { createSession, type Session } from "./projects/session.ts";
import { stepKeys } from "./projects/step-keys.ts";
import { isCandidateForPage, runsInPage } from "./runs-in-page.ts";

export interface TesterOptions {
  /** How many examples run at once. The default is the number of cores. */
  jobs?: number;
  /** False neither reads nor writes the cache on disk. */
  cache?: boolean;
  /** Keeps each project's folder between calls, and runs only the steps from the first that changed. For a preview. */
  resumesProjects?: boolean;
}

export interface TestOptions {
  /** Compile every example and run none. */
  compileOnly?: boolean;
  includeIgnored?: boolean;
  /** Also finds out which examples of today's Rust can run in a reader's page. */
  forSite?: boolean;
  /** For `--update`: in a project, output that differs from the page keeps no later step waiting. */
  goesOnAfterMismatch?: boolean;
  /** Stops the examples that are running. Their verdicts then mean nothing. */
  signal?: AbortSignal;
  /** Called as each example ends, in any order. */
  onVerdict?: (verdict: Verdict) => void;
}

/** Keeps its compilers warm between calls, so it must be closed. */
export interface Tester {
  /** The verdicts are in the order of the examples. A broken step of a project that they need comes first. */
  test: (book: Book, examples: Example[], options?: TestOptions) => Promise<Verdict[]>;
  /** Makes the next test run the `before` command again, as the code that it builds has changed. */
  prepareAgain: () => void;
  close: () => void;
}

/** One call of `test`. */
interface Testing extends TestOptions {
  book: Book;
  engine: Engine;
  runnerFor: (job: Job) => Runner;
  cache: ResultCache | null;
}

/** A key that changes whenever the book or its settings change anything that affects an example's result. */
export function exampleKey(book: Book, example: Example): string {
  const ofStep = stepKeys(book).get(example)?.placed;
  return ofStep ?? jobKey(book, assemble(book, example, { compileOnly: false, engine: "bundled" }).job);
}

function verdictOn(
  { book, cache }: Testing,
  example: Example,
  program: Program,
  own: Completion,
  before: JobResult | null,
): Verdict {
  const verdict = judge({ settings: book.settings, example, program, result: own.result, before });
  const isSound = verdict.status === "passed" && !(program.cell && own.result.outcome !== "ok");
  if (isSound && own.key !== null) cache?.set(own.key, own.result);
  return { ...verdict, cached: own.cached };
}

/** Tests the examples outside projects, which are independent of each other and so run as one batch. */
async function testTogether(testing: Testing, examples: Example[]): Promise<Verdict[]> {
  const { book, compileOnly = false } = testing;
  const batch = createJobBatch(book, testing.runnerFor, testing.cache);

  const tried = new Set(
    examples.filter(({ expect, defect }) => defect === null && (expect !== "ignore" || testing.includeIgnored)),
  );

  const judgeWith = async (engine: Engine, example: Example): Promise<Verdict> => {
    const program = assemble(book, example, { compileOnly, engine, tried });
    const earlier = jobBefore(book, example, program.job, { compileOnly, engine });
    const [own, before] = await Promise.all([batch.add(program.job), earlier && batch.add(earlier)]);
    // These failures are cached too, or every build would start the bundled compiler only to learn again that it cannot
    // run the example.
    const isSettled = ["unsupported", "compile-error"].includes(own.result.outcome);
    const isOnlyForPage = engine !== testing.engine || (example.expect === "ignore" && !testing.includeIgnored);
    if (isOnlyForPage && isSettled && own.key !== null) testing.cache?.set(own.key, own.result);
    return verdictOn(testing, example, program, own, before?.result ?? null);
  };

  const verdictOf = async (example: Example): Promise<Verdict> => {
    if (example.expect === "ignore" && !testing.includeIgnored) return ignoredVerdict(example);
    if (example.defect !== null) return defectVerdict(example, example.defect);
    return judgeWith(testing.engine, example);
  };

  const testOne = async (example: Example): Promise<Verdict> => {
    if (example.listing.language !== "rust" || !isModernEdition(example.listing.edition)) return verdictOf(example);
    const isCandidate = testing.forSite && isCandidateForPage(book, example);
    const [verdict, bundled] = await Promise.all([verdictOf(example), isCandidate && judgeWith("bundled", example)]);
    return { ...verdict, engine: testing.engine, ...(bundled && { runsInPage: runsInPage(verdict, bundled) }) };
  };

  const verdicts = examples.map(async (example) => {
    const verdict = await testOne(example);
    testing.onVerdict?.(verdict);
    return verdict;
  });
  return (await Promise.all([Promise.all(verdicts), batch.run()]))[0];
}

function testProject(testing: Testing, project: Project, session: Session, steps: Example[]): Promise<Verdict[]> {
  const {
    book,
    engine,
    compileOnly = false,
    includeIgnored = false,
    goesOnAfterMismatch = false,
    onVerdict = () => {},
  } = testing;
  const attempt: ProjectRun["attempt"] = async (step, program, before) => {
    const batch = createJobBatch(book, testing.runnerFor, testing.cache);
    const [own] = await Promise.all([batch.add(program.job), batch.run()]);
    const verdict = verdictOn(testing, step, program, own, before);
    return { verdict: isModernEdition(program.job.edition) ? { ...verdict, engine } : verdict, result: own.result };
  };
  const options = { compileOnly, includeIgnored, goesOnAfterMismatch, onVerdict };
  return runProject({ book, project, session, engine, attempt, ...options }, new Set(steps));
}

export function createTester({
  jobs = availableParallelism(),
  cache = true,
  resumesProjects = false,
}: TesterOptions = {}): Tester {
  if (!Number.isInteger(jobs) || jobs < 1) throw new UsageError(`\`jobs\` must be a whole number from 1, not ${jobs}`);
  const slots = createSlots(jobs);
  const pool = createCompilerPool();
  const caches = new Map<string, ResultCache>();
  const preparations = new Map<string, Promise<string | null>>();
  /** `turns` keeps two calls from working in one folder at once. */
  const sessions = new Map<string, { session: Session; turns: ReturnType<typeof createSlots> }>();

  /** Runs `before` unless it has already succeeded. Returns why it failed, or null. */
  const prepare = async ({ settings }: Book): Promise<string | null> => {
    if (settings.before === null) return null;
    const key = `${settings.folder}\0${settings.before}`;
    const preparation = preparations.get(key) ?? runBefore(settings, settings.before);
    preparations.set(key, preparation);
    const failure = await preparation;
    if (failure !== null) preparations.delete(key);
    return failure;
  };

  const inSession = async (testing: Testing, project: Project, steps: Example[]): Promise<Verdict[]> => {
    const { name } = project.settings;
    const key = `${testing.book.root}\0${name}`;
    const entry = sessions.get(key) ?? { session: createSession(name, resumesProjects), turns: createSlots(1) };
    if (resumesProjects) sessions.set(key, entry);
    try {
      return await entry.turns.use(() => testProject(testing, project, entry.session, steps));
    } finally {
      if (!resumesProjects) entry.session.close();
    }
  };

  const test: Tester["test"] = async (book, examples, options = {}) => {
    const isTried = ({ expect }: Example): boolean => expect !== "ignore" || options.includeIgnored === true;
    const unprepared = book.settings.before !== null && examples.some(isTried) ? await prepare(book) : null;
    if (unprepared !== null) {
      const verdicts = examples.map((example) =>
        isTried(example) && example.role !== "change"
          ? defectVerdict(example, unprepared, TOOLCHAIN_KIND)
          : { ...ignoredVerdict(example), isSilent: example.role === "change" },
      );
      for (const verdict of verdicts) options.onVerdict?.(verdict);
      return verdicts;
    }

    const results = cache ? (caches.get(book.root) ?? diskCache(book.root)) : null;
    if (results) caches.set(book.root, results);
    const runnerFor = runnerChooser(
      { settings: book.settings, slots, keepsPrograms: cache, signal: options.signal },
      pool,
    );
    const testing = { ...options, book, engine: chooseEngine(book.settings), runnerFor, cache: results };
    const groups = [...groupBy(examples, ({ project }) => project)].map(([project, group]) =>
      project === null ? testTogether(testing, group) : inSession(testing, project, group),
    );
    const verdicts = (await Promise.all(groups)).flat();
    results?.save();
    const order = new Map(examples.map((example, index) => [example, index]));
    return verdicts.sort((left, right) => (order.get(left.example) ?? -1) - (order.get(right.example) ?? -1));
  };

  const close = (): void => {
    pool.close();
    for (const { session } of sessions.values()) session.close();
  };
  return { test, prepareAgain: () => preparations.clear(), close };
}
