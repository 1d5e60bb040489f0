/** The interpreter's one entrance: runs the phases in order. */

import type { CheckedProgram, CompileRequest, Interpreter, ReadLibraryFile } from "./api.ts";
import { refusalFor } from "./diagnostics/refusal.ts";
import { editionNamed } from "./editions/edition.ts";
import type { EditionName } from "./editions/names.ts";
import { runProgram } from "./emit/run-program.ts";
import { checkTransmuteSizes } from "./emit/transmute-sizes.ts";
import { checkEntryPoint, findEntryPoint } from "./entry-point.ts";
import { checkFlow } from "./flow/check-flow.ts";
import { checkLints } from "./lints.ts";
import { type Library, loadProgram, openLibrary } from "./load-crates.ts";
import type { FunctionDefinition, ItemDefinition, StaticDefinition } from "./resolve/definitions.ts";
import { checkedBody } from "./types/bodies/check-body.ts";
import { checkDeclarations } from "./types/validity/check-declarations.ts";

export function createInterpreter(readLibraryFile: ReadLibraryFile): Interpreter {
  const libraries = new Map<EditionName, Library>();
  return {
    compile: (request) => {
      try {
        const library = libraries.get(request.edition) ?? openLibrary(editionNamed(request.edition), readLibraryFile);
        libraries.set(request.edition, library);
        return compile(request, library);
      } catch (error) {
        return refusalFor(error);
      }
    },
  };
}

export function hasBody(definition: ItemDefinition): definition is FunctionDefinition | StaticDefinition {
  if (definition.kind === "function") return definition.node.body !== null;
  return definition.kind === "static" && definition.node.value !== null;
}

function compile(request: CompileRequest, library: Library): CheckedProgram {
  const program = loadProgram(request, library);
  const main = findEntryPoint(program);
  checkDeclarations(program);
  const bodies = program.crate.definitions.filter(hasBody).map((definition) => checkedBody(program, definition));
  if (main) checkEntryPoint(program, main);
  checkFlow(program, bodies);
  checkTransmuteSizes(program, bodies);
  checkLints(program.crate);
  return { outcome: "ok", run: (host) => (main ? runProgram(program, main, host) : { outcome: "ok", exitCode: 0 }) };
}
