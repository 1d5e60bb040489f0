/** Compiles and runs a program of a historic edition. */
import { isHistoricEdition } from "../../rust/common/editions.ts";
import { createInterpreter } from "../../rust/historic/interpreter.ts";
import { type CreateExecutor, endingOfFailedCompilation, endingOfRun, SUCCEEDED } from "./execution.ts";

export const createExecutor: CreateExecutor = (readLibraryFile) => {
  const interpreter = createInterpreter(readLibraryFile);
  const preparedEditions = new Set<string>();
  const encoder = new TextEncoder();
  return ({ edition, run, ...request }, io) => {
    if (!isHistoricEdition(edition)) throw new Error(`${edition} is not a historic edition`);
    // An empty program prepares the edition's library, which must not count as the example's time.
    if (!preparedEditions.has(edition)) {
      preparedEditions.add(edition);
      interpreter.compile({ ...request, edition, source: "fn main() {}", testHarness: false });
    }
    io.onStart();
    const program = interpreter.compile({ ...request, edition, readModule: io.readSource });
    if (program.outcome !== "ok") return endingOfFailedCompilation(program);
    if (run === null) return SUCCEEDED;
    const result = program.run({
      ...run,
      environment: request.environment,
      now: Date.now,
      writeStdout: (text) => io.write("stdout", encoder.encode(text)),
      writeStderr: (text) => io.write("stderr", encoder.encode(text)),
    });
    return endingOfRun(result);
  };
};
