/** In an example's own Node process: runs the modules of notebook.ts in turn, and prints the events of ../cells.ts. */
import { createRequire } from "node:module";
import { setImmediate as nextTurn } from "node:timers/promises";
import { inspect } from "node:util";
import { type CellEvent, EVENT_MARK } from "../cells.ts";

export interface CellModule {
  /** Null for a cell that is not run. */
  file: string | null;
  /** What was found wrong with it before the run. */
  failure?: CellEvent["failure"];
}

const [out, err] = [process.stdout.write.bind(process.stdout), process.stderr.write.bind(process.stderr)];
const { defineProperties, getOwnPropertyDescriptors } = Object;
const { stringify } = JSON;
const NOT_LINKED = /ERR_MODULE_NOT_FOUND|ERR_UNKNOWN_BUILTIN_MODULE|does not provide an export named/;

function emit(event: CellEvent): void {
  for (const write of event.failure ? [out] : [out, err]) write(EVENT_MARK + stringify(event) + EVENT_MARK);
}

function failureOf(error: unknown, main: string): CellEvent["failure"] {
  const said = inspect(error);
  err(`${said}\n`);
  // The first line holds no code of the author's, only the accessors of the shared names.
  const [, line, column] = new RegExp(`${main.replaceAll(".", "\\.")}:(?!1:)(\\d+):(\\d+)`).exec(said) ?? [];
  const position = line === undefined ? null : { file: main, line: Number(line), column: Number(column) };
  const message = error instanceof Error ? `${error.name}: ${error.message}` : `uncaught ${said}`;
  const outcome = position === null && NOT_LINKED.test(said) ? "compile-error" : "runtime-failure";
  return { outcome, problems: [{ kind: "exception", message, position }] };
}

/** `main` is the name under which stack traces know the cells, and `url` that of a module beside them. */
export async function runCells(url: string, main: string, cells: CellModule[]): Promise<void> {
  // A module's own names hide the globals, so a later cell can declare one again.
  const share = (accessors: object): void => void defineProperties(globalThis, getOwnPropertyDescriptors(accessors));
  Object.assign(globalThis, { [Symbol.for("proofbook.share")]: share, require: createRequire(url) });
  for (const [start, { file, failure }] of cells.entries()) {
    emit({ start });
    if (failure) emit({ failure });
    try {
      if (file !== null) await import(new URL(file, url).href);
    } catch (error) {
      emit({ failure: failureOf(error, main) });
    }
    await nextTurn();
    emit({ end: true });
  }
}
