/**
 * Where a variable's declared type met a type that was no variable's, 2012's compiler merged the two without renaming,
 * so the regions that function types bind have to be spelled alike there.
 */

import type { Span } from "../../../../common/span.ts";
import { reject } from "../../../diagnostics/errors.ts";
import { partsOf } from "../../../types/traverse.ts";
import type { Region, Type } from "../../../types/type.ts";
import { hasFixedRegions, type RegionContext } from "./context.ts";
import { hasRegions } from "./region-types.ts";

export function requireSameBoundNames(context: RegionContext, found: Type, wanted: Type, span: Span): void {
  if (!hasFixedRegions(context) || !hasRegions(found) || found.kind !== wanted.kind) return;
  if (found.kind === "pointer" && wanted.kind === "pointer") compareNames(found.region, wanted.region, span);
  const others = partsOf(wanted);
  for (const [index, part] of partsOf(found).entries())
    requireSameBoundNames(context, part, others[index] ?? part, span);
}

/** By now every region that is still a parameter is bound by a function type. */
function compareNames(found: Region, wanted: Region, span: Span): void {
  if (found.kind !== "parameter" || wanted.kind !== "parameter" || found.name === wanted.name) return;
  const [has, needs] = [found, wanted].map(({ name }) => `\`&${name ?? ""}\``);
  reject("lifetime", span, `mismatched types: this function's type has the region ${has} where ${needs} is expected`, {
    help: "give the region the same name in both types",
  });
}
