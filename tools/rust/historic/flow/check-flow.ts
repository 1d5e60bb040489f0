/** The checks that come after type checking. */
import { recovering, unrecoveredCount } from "../diagnostics/error-log.ts";
import type { Program } from "../resolve/definitions.ts";
import type { Body } from "../types/typed.ts";
import { checkAliases } from "./aliases/check-aliases.ts";
import { checkBorrows } from "./borrows/check-borrows.ts";
import { checkCaptures } from "./closures/captures.ts";
import { checkPlacement } from "./closures/placement.ts";
import { checkCopies } from "./copies.ts";
import { checkPurity } from "./effects/purity.ts";
import { checkUnsafety } from "./effects/unsafety.ts";
import { checkInitialisation } from "./initialisation/check-initialisation.ts";
import { checkReassignment } from "./initialisation/reassignment.ts";
import { checkInstantiationDepth } from "./instantiation-depth.ts";
import { checkMutability } from "./mutability/check-mutability.ts";
import { checkPatterns } from "./patterns/check-patterns.ts";
import { checkReturns } from "./returns.ts";
import { type Subject, subjectOf } from "./subject.ts";
import { checkTypestate } from "./typestate/check-typestate.ts";

/** In the order of the compilers' passes, so that the first error is one that they would have reported. */
const CHECKS: ((subject: Subject) => void)[] = [
  checkUnsafety,
  checkPlacement,
  checkPatterns,
  checkReturns,
  checkInitialisation,
  checkReassignment,
  checkTypestate,
  checkMutability,
  checkPurity,
  checkAliases,
  ({ program, body }: Subject): void => checkBorrows(program, body),
  checkCaptures,
  checkCopies,
];

export function checkFlow(program: Program, bodies: Body[]): void {
  const subjects = bodies.map((body) => subjectOf(program, body));
  for (const check of CHECKS) {
    for (const subject of subjects) recovering(() => check(subject));
  }
  // This check follows calls into other bodies, so it runs only if all of them are free of errors.
  if (unrecoveredCount() === 0) checkInstantiationDepth(program, bodies);
}
