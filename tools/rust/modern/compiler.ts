/**
 * The compiler for today's Rust. The front end turns source into HIR, `analysis.ts` checks it, and the code generator
 * makes WebAssembly of what `main` can reach. All phases work on demand and keep what they learn about the library,
 * so only the first compilation pays for it.
 */
import type { CompileFailure, ModernCompiler, ModernProgram, ModernRequest, ReadLibraryFile } from "../api.ts";
import { isVisible, locate } from "../common/span.ts";
import { isStackOverflow } from "../common/stack-overflow.ts";
import { analyze, createContext } from "./analysis.ts";
import { compileProgram } from "./codegen/codegen.ts";
import { type Diagnostic, FatalError, UnsupportedError } from "./diagnostics/diagnostic.ts";
import { compileFailure, failureWith, type Log } from "./diagnostics/log.ts";
import { createFrontEnd } from "./front-end.ts";
import type { Reporter } from "./hir/program.ts";
import { checkLints, isDenied, refuseMissingLints } from "./lints/lints.ts";
import { forgetLocalTypes } from "./types/intern.ts";

type FrontEnd = ReturnType<typeof createFrontEnd>;

const PRIVACY_CODES = ["E0446", "E0451", "E0616", "E0624"];

function frontEndKind({ code }: Diagnostic): string {
  return code ? "name" : "syntax";
}

function analysisKind({ code }: Diagnostic): string {
  return code && PRIVACY_CODES.includes(code) ? "name" : "check";
}

function reporterFor(log: Log, kindOf: (diagnostic: Diagnostic) => string): Reporter {
  return {
    error: (diagnostic) => log.errors.push({ ...diagnostic, kind: kindOf(diagnostic) }),
    lint: (diagnostic) => log.lints.push(diagnostic),
    errorCount: () => log.errors.length,
  };
}

function runPhases(frontEnd: FrontEnd, request: ModernRequest, log: Log): ModernProgram | CompileFailure {
  const program = frontEnd.load(request, reporterFor(log, frontEndKind));
  log.isLoaded = true;
  const unresolved = compileFailure(log, "types are not checked while the syntax or a name is wrong");
  if (unresolved) return unresolved;
  const cx = createContext(program, reporterFor(log, analysisKind));
  const isComplete = analyze(cx);
  if (log.errors.length === 0) checkLints(cx);
  const denied = log.lints.filter(({ code, span }) => isVisible(span) && isDenied(program.lintScopes, code, span));
  log.errors.push(...denied.map((lint) => ({ ...lint, kind: "lint" })));
  const rejected = compileFailure(log, isComplete ? null : "borrows are not checked while a declaration is wrong");
  if (rejected) return rejected;
  refuseMissingLints(cx);
  const run = compileProgram(cx);
  return compileFailure(log, null) ?? { outcome: "ok", run };
}

/** An error that was found before the compiler had to stop is still the program's error. */
function failureFor(error: unknown, log: Log): CompileFailure {
  if (error instanceof FatalError) log.errors.push({ ...error.diagnostic, kind: log.isLoaded ? "check" : "syntax" });
  const rejected = compileFailure(log, "the compiler could not go on after the errors above");
  if (rejected) return rejected;
  if (error instanceof UnsupportedError) {
    const location = error.span && isVisible(error.span) ? locate(error.span) : null;
    return failureWith("unsupported", { kind: "unsupported", message: error.message, location, notes: [] });
  }
  if (isStackOverflow(error)) {
    const message = "the bundled compiler does not support code that is nested this deeply";
    return failureWith("unsupported", { kind: "unsupported", message, location: null, notes: [] });
  }
  const message = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return failureWith("internal-error", { kind: "internal", message, location: null, notes: [] });
}

export function createModernCompiler(read: ReadLibraryFile): ModernCompiler {
  const frontEnd = createFrontEnd(read);
  return {
    compile(request) {
      const log: Log = { errors: [], lints: [], isLoaded: false };
      forgetLocalTypes();
      try {
        return runPhases(frontEnd, request, log);
      } catch (error) {
        return failureFor(error, log);
      }
    },
  };
}
