/** The state of one run. Emitted code passes it to the helpers that need it. */
import type { Host, Problem, RunResult } from "../../api.ts";
import type { Location } from "../../common/span.ts";
import type { RuntimeRules } from "../editions/runtime.ts";

/** What a function that can block gives instead of its result. It yields whenever its task is to pause. */
export type Resumable<Result = unknown> = Generator<void, Result, void>;

/** A managed box, closure environment or object whose contents have destructors. */
export interface Counted {
  count: number;
  dropContents: (counted: Counted) => unknown;
  /** The boxes of the task that made it. */
  siblings?: Set<Counted>;
}

export interface Failure {
  message: string;
  site: number;
}

export interface Task {
  id: number;
  name: string;
  state: "runnable" | "blocked" | "sleeping" | "ended";
  steps: Resumable<void> | null;
  /** The number of the source location at which the task paused. */
  site: number;
  blockedOn: string;
  /** The value of `skippedNanoseconds` at which its sleep ends. */
  wakesAt: number;
  failure: Failure | null;
  payload: { value: unknown } | null;
  supervisor: Task | null;
  /** Why it has to fail at its next pause. */
  killedBy: Failure | null;
  unkillableDepth: number;
  exitActions: (() => unknown)[];
  joiners: Task[];
  boxes: Set<Counted>;
}

export interface Machine {
  /** The number of the innermost place in the program's own code that is running. */
  site: number;
  locateSite: (site: number) => Location | undefined;
  host: Host;
  rules: RuntimeRules;
  /** A task's index here is its id minus one. */
  tasks: Task[];
  current: Task;
  runnable: Task[];
  sleepers: Task[];
  liveTasks: number;
  skippedNanoseconds: number;
  lastClock: bigint;
  randomState: number;
  exitStatus: number;
  logsToConsole: boolean;
  logLevels: Map<string, number>;
  /** Per stream, the bytes of a character that is not yet complete. */
  unfinished: { stdout: string; stderr: string };
  /** Made-up addresses: where each object starts, and the pointers that have become integers. */
  addresses: Map<object, number>;
  exposedPointers: Map<number, object>;
}

/** Ends the run at once. No destructor runs. */
export class Halt {
  readonly result: RunResult;

  constructor(result: RunResult) {
    this.result = result;
  }
}

export function createTask(id: number, name: string): Task {
  return {
    id,
    name,
    state: "runnable",
    steps: null,
    site: -1,
    blockedOn: "",
    wakesAt: 0,
    failure: null,
    payload: null,
    supervisor: null,
    killedBy: null,
    unkillableDepth: 0,
    exitActions: [],
    joiners: [],
    boxes: new Set(),
  };
}

export function createMachine(host: Host, rules: RuntimeRules, locateSite: Machine["locateSite"]): Machine {
  const main = createTask(1, "<main>");
  return {
    site: -1,
    locateSite,
    host,
    rules,
    tasks: [main],
    current: main,
    runnable: [main],
    sleepers: [],
    liveTasks: 1,
    skippedNanoseconds: 0,
    lastClock: 0n,
    randomState: host.seed | 0,
    exitStatus: 0,
    logsToConsole: true,
    logLevels: new Map(),
    unfinished: { stdout: "", stderr: "" },
    addresses: new Map(),
    exposedPointers: new Map(),
  };
}

export function problemAt(machine: Machine, site: number, kind: string, message: string): Problem {
  return { kind, message, location: machine.locateSite(site) ?? null, notes: [] };
}
