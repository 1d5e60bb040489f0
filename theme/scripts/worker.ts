// Runs in a Web Worker: the same interpreter, with the same wrapping, as `doc test` uses.
import { wrapRust } from "../../tools/examples/wrap-rust.ts";
import type { Problem } from "../../tools/rust/api.ts";
import type { Location } from "../../tools/rust/common/span.ts";
import { createInterpreter } from "../../tools/rust/historic/interpreter.ts";
import type { Ending, RunRequest, Stream, WorkerMessage } from "./run/messages.ts";

/** More than this makes the page sluggish, and nobody reads it. */
const MOST_OUTPUT = 50_000;
const TOO_MUCH_OUTPUT = new Error("too much output");

/** It counts lines in the wrapped program. The page points at the reader's own line instead. */
const PLACE_OF_FAILURE = /(?<=failed at '.*'), main\d?\.rs:\d+$/gm;

const libraryTexts = new Map<string, string>();
const interpreter = createInterpreter((path) => {
  const text = libraryTexts.get(path);
  if (text === undefined) throw new Error(`the library has no file ${path}`);
  return text;
});

function send(message: WorkerMessage): void {
  postMessage(message);
}

/** Takes the problem's places from the wrapped program back to the code that the page sent. */
function unwrapped(problem: Problem, fileName: string, lineMap: (number | null)[]): Problem {
  const locate = (location: Location | null): Location | null => {
    const index = location?.file === fileName ? lineMap[location.line - 1] : null;
    if (!location || index === null || index === undefined) return null;
    return { ...location, line: index + 1, endLine: location.endLine - location.line + index + 1 };
  };
  const notes = problem.notes.flatMap(({ location, text }) => {
    const found = locate(location);
    return found ? { location: found, text } : [];
  });
  return { ...problem, location: locate(problem.location), notes };
}

function compileAndRun({ program }: RunRequest, source: string, fileName: string): Ending {
  const { edition, testHarness, checkOnly } = program;
  const modules = new Map(Object.entries(program.modules ?? {}));
  const readModule = (path: string): string | null => modules.get(path) ?? null;
  const checked = interpreter.compile({ edition, source, fileName, testHarness, isExample: true, readModule });
  if (checked.outcome !== "ok")
    return { outcome: checked.outcome, problems: [checked.problem, ...checked.laterProblems] };
  if (checkOnly) return { outcome: "compiled" };

  let room = MOST_OUTPUT;
  const writer = (stream: Stream) => (written: string) => {
    const text = stream === "stderr" ? written.replace(PLACE_OF_FAILURE, "") : written;
    if (text !== "") send({ kind: "output", stream, text: text.slice(0, room) });
    room -= text.length;
    if (room < 0) throw TOO_MUCH_OUTPUT;
  };
  try {
    const streams = { writeStdout: writer("stdout"), writeStderr: writer("stderr") };
    const result = checked.run({ args: ["main"], environment: {}, now: Date.now, seed: 1, ...streams });
    return { outcome: result.outcome, problems: "problem" in result ? [result.problem] : [] };
  } catch (error) {
    if (error === TOO_MUCH_OUTPUT) return { outcome: "too-much-output" };
    throw error;
  }
}

addEventListener("message", ({ data: request }: MessageEvent<RunRequest>) => {
  for (const [path, text] of Object.entries(request.library)) libraryTexts.set(path, text);
  const { edition, testHarness, modules } = request.program;
  const fileName = modules?.["main.rs"] === undefined ? "main.rs" : "main2.rs";
  const { source, lineMap } = wrapRust(request.code.split("\n"), edition, {
    testHarness,
    hasModules: Boolean(modules),
  });
  const { outcome, problems = [] } = compileAndRun(request, source, fileName);
  send({
    kind: "end",
    ending: { outcome, problems: problems.map((problem) => unwrapped(problem, fileName, lineMap)) },
  });
});
