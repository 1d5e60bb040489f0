/** The emitter's entrance: from a checked program to JavaScript, and to the result of running that. */
import type { Host, RunResult } from "../../api.ts";
import { type Location, locate, type Span } from "../../common/span.ts";
import { faultOf } from "../diagnostics/compile-failure.ts";
import { startsLikeC } from "../entry-point.ts";
import type { FunctionDefinition, Program } from "../resolve/definitions.ts";
import { execute } from "../runtime/execute.ts";
import { StoppedByHost } from "../runtime/host.ts";
import { signatureOf } from "../types/declarations/signatures.ts";
import { instanceText } from "./bodies/items.ts";
import { instancesOf, requestInstance } from "./code/instances.ts";
import { resolveMarks } from "./code/routines.ts";
import { type Code, createExposure, createUnit, type Exposure, helperCall, type Unit } from "./code/unit.ts";
import { looseReference, valuePlace } from "./values/places.ts";
import { isPassedAsSlot } from "./values/representation.ts";

export function runProgram(program: Program, main: FunctionDefinition, host: Host): RunResult {
  try {
    const { source, sites } = emitProgram(program, main, createExposure());
    const locateSite = (site: number): Location | undefined => sites[site] && locate(sites[site]);
    return execute({ source, locateSite }, program.edition.runtime, host);
  } catch (error) {
    if (error instanceof StoppedByHost) throw error.cause;
    const { outcome, problem } = faultOf(error);
    // The checks have passed, so an error now cannot be the program's.
    return { outcome: outcome === "compile-error" ? "internal-error" : outcome, problem };
  }
}

function emitProgram(
  program: Program,
  main: FunctionDefinition,
  exposure: Exposure,
): { source: string; sites: Span[] } {
  const exposedCount = (): number => exposure.addressed.size + exposure.pinned.size + Number(exposure.argumentPlaces);
  const known = exposedCount();
  const unit = createUnit(program, exposure);
  const entry = requestInstance(unit, main, { types: [], evidence: [] }, null);
  writeAllRequested(unit);
  if (exposedCount() > known) return emitProgram(program, main, exposure);

  const start = startCode(unit, main, entry.name);
  const parts = [...unit.declarations, ...unit.setup, ...unit.statics, `return () => ${start};`];
  const code = resolveMarks(unit, parts.join("\n"));
  return { source: `"use strict";\nconst { ${[...unit.helpers].join(", ")} } = helpers;\n${code}`, sites: unit.sites };
}

function startCode(unit: Unit, main: FunctionDefinition, name: string): Code {
  if (startsLikeC(unit.program, main)) return helperCall(unit, "runStartFunction", "machine", name);
  const [parameter] = signatureOf(main).parameters;
  if (!parameter) return `${name}()`;
  const given = helperCall(unit, "programArguments", "machine");
  return `${name}(${isPassedAsSlot(unit, parameter.mode) ? looseReference(unit, valuePlace(parameter.type, given), "mutable") : given})`;
}

function writeAllRequested(unit: Unit): void {
  for (const instance of instancesOf(unit).values()) {
    unit.declarations.push(instanceText(unit, instance));
    for (let write = unit.pending.pop(); write; write = unit.pending.pop()) write();
  }
}
