/** Compiles and runs a program of today's Rust. */
import { isModernEdition } from "../../rust/common/editions.ts";
import { createModernCompiler } from "../../rust/modern/compiler.ts";
import { type CreateExecutor, endingOfFailedCompilation, endingOfRun, SUCCEEDED } from "./execution.ts";

/** The name that rustdoc gives an example's crate. */
const EXAMPLE_CRATE = "rust_out";

export const createExecutor: CreateExecutor = (readLibraryFile) => {
  const compiler = createModernCompiler(readLibraryFile);
  return ({ edition, run, isExample, ...request }, io) => {
    if (!isModernEdition(edition)) throw new Error(`${edition} is not an edition of today's Rust`);
    const crateName = isExample ? EXAMPLE_CRATE : undefined;
    const program = compiler.compile({ ...request, edition, crateName, readFile: io.readSource });
    if (program.outcome !== "ok") return endingOfFailedCompilation(program);
    if (run === null) return SUCCEEDED;
    const result = program.run({
      ...run,
      environment: request.environment,
      now: Date.now,
      files: io.files,
      readStdin: io.readStdin,
      writeStdout: (bytes) => io.write("stdout", bytes),
      writeStderr: (bytes) => io.write("stderr", bytes),
      onStart: io.onStart,
    });
    return endingOfRun(result);
  };
};
