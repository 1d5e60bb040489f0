/** Checks what a body asks of its universal regions. A closure passes on to its creator what it cannot decide. */
import type { Diagnostic } from "../../diagnostics/diagnostic.ts";
import { propagateTypeTest, propagateViolation } from "../constraints/closures.ts";
import { type HiddenType, uncapturedRegion } from "../constraints/opaque.ts";
import type { ClosureRequirement, TypedBody } from "../constraints/state.ts";
import type { RegionId } from "../regions/graph.ts";
import { failedTypeTests, placeholderViolations, universalViolations } from "../regions/solve.ts";
import { placeholderError, typeTestError, uncapturedError, universalError } from "../reports/region-errors.ts";

export function checkRegions(
  typed: TypedBody,
  hidden: readonly HiddenType[],
  errors: Diagnostic[],
): ClosureRequirement[] {
  const { regions } = typed;
  const requirements: ClosureRequirement[] = [];
  for (const test of failedTypeTests(regions)) {
    const propagated = propagateTypeTest(typed, test);
    if (propagated) requirements.push(...propagated);
    else errors.push(typeTestError(regions, test));
  }
  const blamed = new Set<RegionId>();
  for (const violation of universalViolations(regions)) {
    const propagated = propagateViolation(typed, violation);
    if (propagated) requirements.push(...propagated);
    else if (!blamed.has(violation.longer)) {
      blamed.add(violation.longer);
      errors.push(universalError(typed, violation));
    }
  }
  for (const violation of placeholderViolations(regions)) {
    const error = placeholderError(regions, violation);
    if (error) errors.push(error);
  }
  if (errors.length > 0) return requirements;
  for (const each of hidden) {
    const region = uncapturedRegion(regions, each);
    if (region !== null) errors.push(uncapturedError(typed, each, region));
  }
  return requirements;
}
