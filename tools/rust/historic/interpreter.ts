/** The interpreter's one entrance: runs the phases in order. */

import type { CheckedProgram, CompileRequest, Interpreter, ReadLibraryFile } from "../api.ts";
import type { HistoricEdition } from "../common/editions.ts";
import { compileFailureOf } from "./diagnostics/compile-failure.ts";
import { recovering, stopChecking, unrecoveredCount, withErrorLog } from "./diagnostics/error-log.ts";
import { editionNamed } from "./editions/edition.ts";
import { runProgram } from "./emit/run-program.ts";
import { checkTransmuteSizes } from "./emit/transmute-sizes.ts";
import { checkEntryPoint, findEntryPoint } from "./entry-point.ts";
import { checkFlow } from "./flow/check-flow.ts";
import { checkLints } from "./lints/check-lints.ts";
import { type Library, loadProgram, openLibrary } from "./load-crates.ts";
import type { FunctionDefinition, ItemDefinition, StaticDefinition } from "./resolve/definitions.ts";
import { checkedBody } from "./types/bodies/check-body.ts";
import { checkDeclarations } from "./types/validity/check-declarations.ts";

export function createInterpreter(readLibraryFile: ReadLibraryFile): Interpreter {
  const libraries = new Map<HistoricEdition, Library>();
  return {
    compile: (request) => {
      const logged = withErrorLog(() => {
        const known = libraries.get(request.edition);
        const library =
          known?.progress.openParts === 0 ? known : openLibrary(editionNamed(request.edition), readLibraryFile);
        libraries.set(request.edition, library);
        return compile(request, library);
      });
      return "result" in logged && logged.errors.length === 0 ? logged.result : compileFailureOf(logged);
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
  const bodies = program.crate.definitions
    .filter(hasBody)
    .flatMap((definition) => recovering(() => checkedBody(program, definition)) ?? []);
  if (main) checkEntryPoint(program, main);
  const isFullyTyped = unrecoveredCount() === 0;
  checkFlow(program, bodies);
  if (!isFullyTyped) stopChecking("an item with a type error is not checked for moves, borrows and the like");
  checkTransmuteSizes(program, bodies);
  checkLints(program, bodies);
  return {
    outcome: "ok",
    run: (host) => (main ? runProgram(program, main, host) : { outcome: "ok", exitCode: 0 }),
  };
}
