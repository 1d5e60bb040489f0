/**
 * Runs a project's steps in order, in one folder (work-folder.ts). The first that breaks is reported, and the later
 * ones wait for it. session.ts lets a preview go on from the step before a change, which step-keys.ts finds.
 */
import type { Book, Project } from "../../book/book.ts";
import { assemble, type Program, type WorkFolder } from "../../examples/assemble.ts";
import type { Example, Verdict } from "../../examples/example.ts";
import { stepsOfProject } from "../../examples/find-examples.ts";
import { defectVerdict, ignoredVerdict } from "../../examples/judging/judge.ts";
import { fixturesOf } from "../../examples/projects/fixtures.ts";
import { placeOfVerdict } from "../../examples/reports/report.ts";
import type { JobResult } from "../../runners/job.ts";
import type { Engine } from "../../runners/settings.ts";
import { digest } from "../../system/digest.ts";
import { blame, checkProgram } from "./check.ts";
import type { DoneStep, Session } from "./session.ts";
import { stepKeys } from "./step-keys.ts";
import { applyChange, viewOf } from "./work-folder.ts";

export interface ProjectRun {
  book: Book;
  project: Project;
  session: Session;
  engine: Engine;
  compileOnly: boolean;
  includeIgnored: boolean;
  /** For `--update`: output that differs from the page keeps no later step waiting. */
  goesOnAfterMismatch: boolean;
  /** Runs one program at once. `before` is the result of the example that it continues. */
  attempt: (
    step: Example,
    program: Program,
    before: JobResult | null,
  ) => Promise<{ verdict: Verdict; result: JobResult }>;
  onVerdict: (verdict: Verdict) => void;
}

type StepOutcome = Omit<DoneStep, "key">;

function silentVerdict(step: Example): Verdict {
  return { ...ignoredVerdict(step), isSilent: true };
}

function changesOfChapter({ page }: Example, earlier: Example[]): Example[] {
  return earlier.slice(earlier.findLastIndex((step) => step.page !== page) + 1).filter(({ role }) => role === "change");
}

function waitingVerdict(step: Example, broken: Verdict, earlier: Example[]): Verdict {
  const waitsFor = placeOfVerdict(broken);
  const isSilent = step.role === "change" || (step.role === "check" && changesOfChapter(step, earlier).length === 0);
  return {
    ...ignoredVerdict(step),
    waitsFor,
    isSilent,
    reason: `it waits for the step at ${waitsFor.file}:${waitsFor.line}`,
  };
}

/** A fingerprint of the present contents of the files that the book has written. */
function stateOf(project: Project, step: Example | undefined, folder: WorkFolder): string {
  const names = new Set([...fixturesOf(project).keys(), ...(step?.files.keys() ?? [])]);
  return digest(JSON.stringify([...names].map((name) => [name, folder.textOf(name)])));
}

function changeVerdict({ compileOnly }: ProjectRun, step: Example, folder: WorkFolder, earlier: Example[]): Verdict {
  const problem = applyChange(step, folder);
  if (problem === null) return silentVerdict(step);
  if (compileOnly && earlier.some(({ role, listing }) => role === "example" && listing.language !== "rust")) {
    return {
      ...ignoredVerdict(step),
      waitsFor: step.listing.block.place,
      reason: "it may need what a command writes, and none was run",
    };
  }
  const reason = "expected it to change its file, but it could not";
  return { ...ignoredVerdict(step), status: "failed", outcome: "compile-error", diagnostics: [problem], reason };
}

async function runCheck(
  run: ProjectRun,
  step: Example,
  folder: WorkFolder,
  earlier: Example[],
  checked: string,
): Promise<StepOutcome> {
  const changes = changesOfChapter(step, earlier);
  const state = stateOf(run.project, step, folder);
  if (changes.length === 0 && state === checked) return { verdict: silentVerdict(step), result: null, checked };
  const program = checkProgram(run.book, step, { ...run, folder });
  if (run.compileOnly && step.listing.language === "shell")
    return { verdict: ignoredVerdict(step), result: null, checked: state };
  const { verdict } = await run.attempt(step, program, null);
  if (verdict.status !== "failed") return { verdict, result: null, checked: stateOf(run.project, step, folder) };
  const name = run.project.settings.name;
  const reason = `expected ${name} to pass its check at the end of ${step.page.file}, but it does not`;
  const isProjectsFault = verdict.outcome === "compile-error" || verdict.outcome === "runtime-failure";
  return {
    verdict: { ...verdict, blamed: blame(verdict, changes), ...(isProjectsFault && { reason }) },
    result: null,
    checked,
  };
}

async function runStep(run: ProjectRun, step: Example, earlier: Example[], done: StepOutcome[]): Promise<StepOutcome> {
  const { book, project, session } = run;
  const folder = viewOf(session.folder, book.root, project, earlier.at(-1)?.files);
  const checked = done.at(-1)?.checked ?? stateOf(project, undefined, folder);
  const untried = (verdict: Verdict): StepOutcome => ({ verdict, result: null, checked });
  if (step.expect === "ignore" && !run.includeIgnored) return untried(ignoredVerdict(step));
  if (step.defect !== null) return untried(defectVerdict(step, step.defect));
  if (step.role === "change") return untried(changeVerdict(run, step, folder, earlier));
  if (step.role === "check") return runCheck(run, step, folder, earlier, checked);
  const before = (step.continues && done[earlier.lastIndexOf(step.continues)]?.result) ?? null;
  return { ...(await run.attempt(step, assemble(book, step, { ...run, folder }), before)), checked };
}

/**
 * Runs the steps up to the last wanted one. Returns the verdicts of the wanted steps, and of an earlier step that
 * broke.
 */
export async function runProject(run: ProjectRun, wanted: Set<Example>): Promise<Verdict[]> {
  const { book, project, session, compileOnly, includeIgnored } = run;
  const all = stepsOfProject(book, project);
  const keys = all.map((step) => [stepKeys(book).get(step)?.content, compileOnly, includeIgnored].join());
  const steps = all.slice(0, all.findLastIndex((step) => wanted.has(step)) + 1);
  const kept = session.keep(keys);
  if (kept.length < steps.length) session.enter(project);

  const [earlier, done, verdicts]: [Example[], StepOutcome[], Verdict[]] = [[], [], []];
  let broken: Verdict | null = null;
  for (const [index, step] of steps.entries()) {
    let verdict: Verdict;
    if (broken) verdict = waitingVerdict(step, broken, earlier);
    else {
      const outcome = kept[index] ?? (await runStep(run, step, earlier, done));
      done.push(outcome);
      verdict = { ...outcome.verdict, example: step };
      const isMendable = run.goesOnAfterMismatch && verdict.corrections.length > 0;
      if ((verdict.status === "failed" && !isMendable) || verdict.waitsFor) broken = verdict;
      else if (index >= kept.length) session.add({ ...outcome, key: keys[index] ?? "" });
    }
    earlier.push(step);
    if (wanted.has(step)) run.onVerdict(verdict);
    if (wanted.has(step) || verdict === broken) verdicts.push(verdict);
  }
  return verdicts;
}
