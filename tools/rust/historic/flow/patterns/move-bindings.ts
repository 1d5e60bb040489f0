/** A binding that moves leaves nothing for a guard, a later arm or another binding to look at. */
import { report } from "../../diagnostics/error-log.ts";
import { movesByDefault } from "../../types/traits/builtin-bounds.ts";
import type { Pattern } from "../../types/typed.ts";
import type { Subject } from "../subject.ts";
import { bindingsOf } from "../walk.ts";

export function checkMoveBindings({ rules, environment }: Subject, patterns: Pattern[], isGuarded: boolean): void {
  if (!rules.movesByType) return;
  const bindings = patterns.flatMap(bindingsOf);
  const byReference = bindings.find(isWrittenWithRef);
  for (const { variable, mode, subpattern, span } of bindings) {
    const hasInnerBindings = subpattern !== null && bindingsOf(subpattern).length > 0;
    if (!hasInnerBindings && !isGuarded && !byReference) continue;
    if (mode.kind !== "value" || !movesByDefault(variable.type, environment)) continue;
    const help = `write \`ref ${variable.name}\` to borrow it instead`;
    if (hasInnerBindings) report("move", span, "cannot bind by move a value whose parts are bound too", { help });
    else if (isGuarded) report("move", span, "cannot bind by move in an arm that has a guard", { help });
    else if (byReference) {
      const notes = [{ span: byReference.span, text: "bound by reference here" }];
      report("move", span, "cannot bind by move and by reference in the same pattern", { notes, help });
    }
  }
}

/** The rest of a vector pattern is borrowed without being asked. */
function isWrittenWithRef(binding: Pattern): boolean {
  return binding.kind === "binding" && binding.mode.kind === "reference" && binding.type.kind !== "slice";
}
