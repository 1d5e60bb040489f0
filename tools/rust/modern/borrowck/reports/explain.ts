/** Says why a loan is still in force at the point of a conflict. */
import type { Span } from "../../../common/span.ts";
import { at } from "../../diagnostics/diagnostic.ts";
import type { Point } from "../../mir/dataflow/dataflow.ts";
import { RETURN_LOCAL } from "../../mir/mir.ts";
import { localPlace } from "../../mir/places.ts";
import type { Checker } from "../checks/checker.ts";
import { type Access, pointsAfter, roleOf, statementAt, terminatorAfter } from "../loans/accesses.ts";
import type { Holder } from "../loans/liveness.ts";
import type { Loan } from "../loans/loans.ts";
import { blame, constraintPath, reachableFrom, reachingAny } from "../regions/blame.ts";
import { type Cause, isUniversal, type RegionId, type Regions, regionsIn } from "../regions/graph.ts";
import { isKnownToOutlive } from "../regions/outlives.ts";
import { universalIds, universalsIn } from "../regions/solve.ts";
import { captureSite, placeName } from "./describe.ts";
import { regionName } from "./region-names.ts";

export type Explanation =
  | { kind: "later"; access: Access; role: Holder["role"] }
  /** The loan must outlive a universal region. */
  | { kind: "outlives"; region: RegionId; cause: Cause }
  | null;

function nextAccess({ points }: Checker, holder: Holder, from: Point): Access | null {
  const live = holder.livePoints();
  const reached = new Set([from]);
  for (const point of reached) {
    const isWanted = (access: Access): boolean => access.place.local === holder.local && roleOf(access) === holder.role;
    const access = at(points.accesses, point).find(isWanted);
    if (access) return access;
    const next = pointsAfter(points, point).filter((after) => live.has(after));
    const normal = next.filter((after) => !at(points.blocks, at(points.blockOf, after)).isCleanup);
    for (const after of normal.length > 0 ? normal : next) reached.add(after);
  }
  return null;
}

/** Of the universal regions that a region must outlive, the one that covers most. */
function longestDemand(regions: Regions, id: RegionId): RegionId | null {
  let longest: RegionId | null = null;
  for (const demand of universalsIn(regions, id)) {
    if (longest === null || !isKnownToOutlive(regions, longest, demand)) longest = demand;
  }
  return longest;
}

export function explainLoan(checker: Checker, loan: Loan, point: Point): Explanation {
  const { regions, liveness, localTypes } = checker;
  // A local whose regions all outlive the body is no better a reason than the signature that makes them do so.
  const outliveBody = reachingAny(regions, universalIds(regions));
  const isTelling = ({ local, livePoints }: Holder): boolean =>
    local !== RETURN_LOCAL &&
    regionsIn(at(localTypes, local)).some((id) => !outliveBody.has(id)) &&
    livePoints().has(point);
  for (const region of reachableFrom(regions, loan.region)) {
    if (isUniversal(regions, region)) {
      const longest = longestDemand(regions, loan.region) ?? region;
      const cause = blame(constraintPath(regions, loan.region, longest));
      return cause && { kind: "outlives", region: longest, cause };
    }
    const holder = liveness.holders.get(region)?.find(isTelling);
    const access = holder && nextAccess(checker, holder, point);
    if (holder && access) return { kind: "later", access, role: holder.role };
  }
  return null;
}

const REQUIREMENT_SUBJECTS: Partial<Record<Cause["category"], string>> = {
  return: "returning this value",
  opaque: "opaque type",
  constant: "using this value as a constant",
  annotation: "type annotation",
  genericArgument: "generic argument",
  cast: "coercion",
  argument: "argument",
  assignment: "assignment",
  upvar: "closure capture",
};

export function requirementSubject({ category }: Cause): string {
  return REQUIREMENT_SUBJECTS[category] ?? "this usage";
}

/** `borrow` is how the note calls the loan, such as "first borrow". */
export function explanationNotes(
  checker: Checker,
  loan: Loan,
  explanation: Explanation,
  borrow = "borrow",
): { span: Span; text: string }[] {
  if (!explanation) return [];
  if (explanation.kind === "outlives") {
    const { cause, region } = explanation;
    const name = placeName(checker, loan.place);
    const lent = name === null ? "borrow lasts" : `\`${name}\` is borrowed`;
    const text = `${requirementSubject(cause)} requires that ${lent} for ${regionName(checker, region)}`;
    return [{ span: cause.span, text }];
  }
  const { access, role } = explanation;
  if (role === "drop") {
    const name = placeName(checker, localPlace(access.place.local));
    const owner = name === null ? "a temporary that holds it" : `\`${name}\``;
    return [
      { span: access.span, text: `${borrow} might be used here, when ${owner} is dropped and runs its destructor` },
    ];
  }
  const statement = statementAt(checker.points, access.point);
  const closure = captureSite(
    checker,
    access.point,
    statement?.kind === "assign" && statement.value.kind === "ref" ? statement.place : access.place,
  );
  if (closure) return [{ span: closure.useSpan, text: `${borrow} later captured here by ${closure.what}` }];
  const terminator = statement ? null : terminatorAfter(checker.points, access.point);
  if (terminator?.kind === "call") return [{ span: terminator.functionSpan, text: `${borrow} later used by call` }];
  return [{ span: access.span, text: `${borrow} later ${statement?.kind === "fakeRead" ? "stored" : "used"} here` }];
}
