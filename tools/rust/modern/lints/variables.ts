/** The lints about variables: never read, needlessly `mut`, or assigned in vain. */
import { at } from "../diagnostics/diagnostic.ts";
import type { Local } from "../hir/hir.ts";
import { emptySet, hasBit, unionInto } from "../mir/dataflow/bit-set.ts";
import { flowOf } from "../mir/dataflow/dataflow.ts";
import { accessesByPoint, applyBackwards, liveLocals } from "../mir/dataflow/liveness.ts";
import type { MirBody } from "../mir/mir.ts";
import { builtMirOf, withClosures } from "../mir/queries.ts";
import { thirOf } from "../mir/thir/lower.ts";
import { type Expr, walkExpr } from "../mir/thir/thir.ts";
import { somePattern, type TypedPattern } from "../patterns/typed-pattern.ts";
import type { LintedBody } from "./body.ts";
import { lintUserCode } from "./levels.ts";

/** The variables that the user named and did not mark as unused. Those of lowered code have no such name in the text. */
export function namedVariables(body: LintedBody): Set<Local> {
  const locals = body.patterns.flatMap((pattern) => (pattern.kind === "binding" ? [pattern.local] : []));
  const isWritten = ({ name, span }: Local): boolean =>
    span.file.text.slice(span.start, span.end).replace(/^(ref |mut |r#)+|\s*@.*/gs, "") === name;
  return new Set(locals.filter((local) => isWritten(local) && !local.name.startsWith("_")));
}

export function lintUnusedVariables(body: LintedBody): void {
  const read = new Set<Local>();
  const assigned = new Set<Local>();
  for (const [expression, parent] of body.parents) {
    const path = expression.kind === "path" ? expression.path : null;
    if (path?.kind !== "resolved" || path.resolution.kind !== "local") continue;
    const isAssignment =
      parent?.kind === "assign" || (parent?.kind === "assignOperator" && !body.results.callees.has(parent));
    (isAssignment && parent.left === expression ? assigned : read).add(path.resolution.local);
  }
  for (const local of namedVariables(body)) {
    if (read.has(local) || local.name === "self") continue;
    const message = assigned.has(local)
      ? `variable \`${local.name}\` is assigned to, but never used`
      : `unused variable: \`${local.name}\``;
    lintUserCode(body.cx, "unused_variables", message, local.span);
  }
}

/** The variable that must be `mut` for the place to be changed. */
function ownerOf(place: Expr): Local | null {
  if (place.kind === "variable") return place.local;
  const isOwnedPart =
    place.kind === "field" || place.kind === "index" || (place.kind === "deref" && place.operand.type.kind === "adt");
  return isOwnedPart ? ownerOf(place.operand) : null;
}

export function lintUnusedMut(body: LintedBody): void {
  const { cx } = body;
  const changed = new Set<Local | null>();
  const matched = (scrutinee: Expr | null, pattern: TypedPattern): void => {
    const borrowsMutably = somePattern(pattern, (inner) => inner.kind === "binding" && inner.mode === "refMut");
    if (scrutinee && borrowsMutably) changed.add(ownerOf(scrutinee));
  };
  for (const owner of withClosures(cx, body.owner)) {
    walkExpr(thirOf(cx, owner).value, (expr) => {
      if (expr.kind === "assign") changed.add(ownerOf(expr.left));
      const isMutableBorrow =
        expr.kind === "borrow" ? expr.borrow !== "shared" : expr.kind === "rawBorrow" && expr.mutable;
      if (isMutableBorrow && "operand" in expr) changed.add(ownerOf(expr.operand));
      if (expr.kind === "let") matched(expr.operand, expr.pattern);
      if (expr.kind === "match") for (const arm of expr.arms) matched(expr.scrutinee, arm.pattern);
      for (const statement of expr.kind === "block" ? expr.statements : []) {
        if (statement.kind === "let") matched(statement.value, statement.pattern);
      }
    });
  }
  for (const local of namedVariables(body)) {
    if (local.mutable && !changed.has(local))
      lintUserCode(cx, "unused_mut", "variable does not need to be mutable", local.span);
  }
}

export function lintUnusedAssignments(body: LintedBody): void {
  const named = namedVariables(body);
  for (const owner of withClosures(body.cx, body.owner)) lintDeadStores(body, builtMirOf(body.cx, owner), named);
}

function lintDeadStores({ cx, parents }: LintedBody, mir: MirBody, named: ReadonlySet<Local>): void {
  const flow = flowOf(mir.blocks);
  const accesses = accessesByPoint(mir).map((list) => list.filter(({ access }) => access !== "drop"));
  const used = new Set(accesses.flat().flatMap(({ place, access }) => (access === "write" ? [] : [place.local])));
  const assignments = new Set([...parents.keys()].flatMap(({ kind, span }) => (kind === "assign" ? [span] : [])));
  const entries = liveLocals(mir, flow, accesses);
  mir.blocks.forEach(({ statements, terminator, isCleanup }, id) => {
    const live = emptySet(mir.locals.length);
    for (const successor of at(flow.successors, id)) unionInto(live, at(entries, successor));
    for (let index = statements.length; index >= 0 && !isCleanup; index--) {
      for (const access of at(accesses, at(flow.starts, id) + index).toReversed()) {
        const { local, projections } = access.place;
        const { info } = at(mir.locals, local);
        const isDead = access.access === "write" && projections.length === 0 && !hasBit(live, local);
        // The first value of a variable that is never read is left to `unused_variables`.
        const { span } = statements[index] ?? terminator;
        const isReported =
          info.kind === "variable" &&
          (info.isInitializedLater || assignments.has(span) || (info.local.mutable && used.has(local)));
        if (isDead && isReported && named.has(info.local)) {
          cx.lint({
            code: "unused_assignments",
            message: `value assigned to \`${info.local.name}\` is never read`,
            span,
          });
        }
        applyBackwards(live, access);
      }
    }
  });
}
