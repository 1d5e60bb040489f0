/** The bundled library is ordinary Rust, so it must pass the checks that a user's program does. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { checkDefinitions, createContext } from "../../../rust/modern/analysis.ts";
import { createFrontEnd } from "../../../rust/modern/front-end.ts";
import { readLibraryFile } from "./harness.ts";

test("every item of the library passes the type checker and the borrow checker", () => {
  const errors = [];
  const reporter = {
    error: ({ span: { file, start }, code, message }) =>
      errors.push(`${file.name}:${file.text.slice(0, start).split("\n").length} ${code ?? ""} ${message}`),
    lint: () => {},
    errorCount: () => errors.length,
  };
  const frontEnd = createFrontEnd(readLibraryFile);
  const program = frontEnd.load({ edition: "2024", source: "fn main() {}", fileName: "main.rs" }, reporter);
  const definitions = frontEnd.allLibraryDefinitions();
  const isComplete = checkDefinitions(createContext(program, reporter), definitions);
  assert.equal(errors, []);
  assert.ok(isComplete);
  assert.ok(definitions.some(({ name }) => name === "HashMap"));
});

test.run();
