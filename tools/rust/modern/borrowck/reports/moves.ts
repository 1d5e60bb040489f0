/** Errors about moves: a use after one, a use before initialisation, and a move out of what cannot be left empty. */
import type { Span } from "../../../common/span.ts";
import { at, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import type { Point } from "../../mir/dataflow/dataflow.ts";
import type { IllegalMove, MoveEvent, MovePath } from "../../mir/dataflow/move-paths.ts";
import type { Place } from "../../mir/mir.ts";
import { isPrefixOf, placeType } from "../../mir/places.ts";
import { typeText } from "../../types/print.ts";
import { type Checker, isFirstReport } from "../checks/checker.ts";
import { type Access, pointsBefore, statementAt, terminatorAfter } from "../loans/accesses.ts";
import { captureNotes, closureOfAccess } from "./conflicts.ts";
import { captureSite, pointerText, quoted, upvarOf } from "./describe.ts";

export interface Use {
  access: Access;
  /** What must be initialised, which for an assignment is a prefix of the accessed place. */
  place: Place;
  verb: "use" | "borrow" | "assign" | "assign to part";
}

/** The moves that reach a point. Those from a later part of a loop count only if there is no other reason. */
function movesBefore(checker: Checker, point: Point, path: MovePath): { events: MoveEvent[]; isFromLoop: boolean } {
  const { points, moves, body } = checker;
  const paths = new Set<MovePath>();
  for (let each: MovePath | null = path; each; each = each.parent) paths.add(each);
  const ranks = new Map(points.order.map((block, rank) => [block, rank]));
  const rankOf = (of: Point): number => ranks.get(at(points.blockOf, of)) ?? 0;
  const events: MoveEvent[] = [];
  const reached = new Set<Point>();
  const backEdges: Point[] = [];
  let reachesStart = point === 0;
  const search = (starts: readonly Point[], followsBackEdges: boolean): void => {
    const stack = [...starts];
    for (let current = stack.pop(); current !== undefined; current = stack.pop()) {
      if (reached.has(current)) continue;
      reached.add(current);
      const relevant = moves.eventsAt[current]?.filter((event) => paths.has(event.path)) ?? [];
      const move = relevant.find(({ kind }) => kind === "move");
      if (move) events.push(move);
      if (move || relevant.some(({ kind }) => kind === "init" || kind === "return")) continue;
      reachesStart ||= current === 0;
      stack.push(...stepBack(current, followsBackEdges));
    }
  };
  const stepBack = (from: Point, followsBackEdges: boolean): Point[] => {
    const isBlockStart = points.starts[at(points.blockOf, from)] === from;
    const before = pointsBefore(points, from);
    const isBackEdge = (source: Point): boolean => isBlockStart && !followsBackEdges && rankOf(source) >= rankOf(from);
    backEdges.push(...before.filter(isBackEdge));
    return before.filter((source) => !isBackEdge(source));
  };
  search(stepBack(point, false), false);
  const isFromLoop = events.length === 0 && (path.place.local <= body.argumentCount || !reachesStart);
  if (isFromLoop) search(backEdges, true);
  return { events, isFromLoop };
}

export function reportUninitialized(checker: Checker, use: Use, path: MovePath): void {
  const { access, place, verb } = use;
  const closure = closureOfAccess(checker, access);
  const span = closure?.def.span ?? access.span;
  const { events, isFromLoop } = movesBefore(checker, access.point, path);
  if (events.length === 0) {
    if (isFirstReport(checker, `uninitialized ${place.local}`))
      checker.errors.push(neverInitialized(checker, use, path, span));
    return;
  }
  const key = events.map(({ index }) => index).join();
  const earlier = checker.useAfterMove.get(key);
  if (earlier && isPrefixOf(place, earlier.place)) return;
  const moved = at(events, 0).path.place;
  const isPartial = moved.projections.length > place.projections.length;
  const state = isPartial ? "partially moved" : "moved";
  const participle = { use: "used", borrow: "borrowed", assign: "assigned", "assign to part": "partially assigned" }[
    verb
  ];
  const type = typeText(placeType(checker.body, moved));
  const error: Diagnostic = {
    code: "E0382",
    message: `${verb} of ${state} value: ${quoted(checker, isPartial ? place : moved)}`,
    span,
    label: `value ${participle} here after ${isPartial ? "partial move" : "move"}`,
    notes: [
      ...events.map((event) => moveNote(checker, event, `value ${state}`, isFromLoop)),
      ...captureNotes(closure, verb),
    ],
    help: `${quoted(checker, moved)} has type \`${type}\`, which is not \`Copy\`: borrow it or clone it instead of moving it`,
  };
  checker.useAfterMove.set(key, { place, error });
}

function moveNote(
  checker: Checker,
  { point, span, path }: MoveEvent,
  what: string,
  isFromLoop: boolean,
): { span: Span; text: string } {
  const when = isFromLoop ? ", in previous iteration of loop" : "";
  const closure = captureSite(checker, point, path.place);
  if (closure) return { span: closure.def.span, text: `${what} into ${closure.what} here${when}` };
  const statement = statementAt(checker.points, point);
  const call = terminatorAfter(checker.points, point);
  const receiver = call.kind === "call" && call.source === "method" ? call.args[0] : undefined;
  const isReceiver =
    statement?.kind === "assign" && receiver?.kind === "move" && receiver.place.local === statement.place.local;
  return { span, text: `${what} ${isReceiver ? "by this method call, which takes `self`" : "here"}${when}` };
}

function neverInitialized(checker: Checker, { place, verb }: Use, path: MovePath, span: Span): Diagnostic {
  const isEverAssigned = checker.moves.events.some(
    (event) => (event.kind === "init" || event.kind === "return") && event.path === path && event.span !== span,
  );
  const whole = isEverAssigned ? "is possibly-uninitialized" : "isn't initialized";
  const isPartial = verb === "assign to part";
  const state = isPartial ? "isn't fully initialized" : whole;
  return {
    code: "E0381",
    message: `${isPartial ? "partially assigned" : "used"} binding ${quoted(checker, path.place)} ${state}`,
    span,
    label: `${quoted(checker, place)} ${isPartial ? "partially assigned" : "used"} here but it ${state}`,
    notes: [{ span: at(checker.body.locals, place.local).span, text: "binding declared here but left uninitialized" }],
    help: "give it a value on every path that leads here",
  };
}

/** A move into a pattern's variable is blamed on the value that is matched. */
function matchedSpan({ body, points }: Checker, { point, place }: IllegalMove): Span | null {
  const statement = statementAt(points, point);
  if (statement?.kind !== "assign") return null;
  const { info, span } = at(body.locals, statement.place.local);
  if (info.kind !== "variable" || span.start !== statement.span.start) return null;
  const reached = new Set([point]);
  for (const current of reached) {
    const earlier = statementAt(points, current);
    if (earlier?.kind === "placeMention" && isPrefixOf(earlier.place, place)) return earlier.span;
    for (const before of pointsBefore(points, current)) reached.add(before);
  }
  return place.local <= body.argumentCount ? at(body.locals, place.local).span : null;
}

function borrowedContent(checker: Checker, { place, containerLength }: IllegalMove): string {
  const { body } = checker;
  const { info } = at(body.locals, place.local);
  const name = quoted(checker, place, "");
  const upvar = upvarOf(body, place);
  const receiver = at(body.locals, place.local).type;
  if (info.kind === "staticRef") return `static item ${name}`;
  if (info.kind === "guardRef") return `${name} in pattern guard`;
  if (upvar && containerLength < upvar.length && receiver.kind === "ref") {
    return `${name}, a captured variable in an \`${receiver.mutable ? "FnMut" : "Fn"}\` closure`;
  }
  if (info.kind === "overloadedPlace") {
    return `${info.operator === "deref" ? "dereference" : "index"} of \`${typeText(info.container)}\``;
  }
  const pointer = pointerText(body, place, containerLength);
  return name ? `${name} which is behind ${pointer}` : pointer;
}

export function reportIllegalMove(checker: Checker, move: IllegalMove): void {
  const { body } = checker;
  const { place, point } = move;
  const target = move.kind === "borrowed" ? placeType(body, place, move.containerLength + 1) : null;
  const isOfElement = target?.kind === "slice" || target?.kind === "array";
  const kind = isOfElement ? "element" : move.kind;
  const containerLength = move.containerLength + (isOfElement ? 1 : 0);
  const matched = matchedSpan(checker, move);
  const closure = captureSite(checker, point, place);
  const span = matched ?? closure?.def.span ?? move.span;
  if (!isFirstReport(checker, `move out at ${span.start}-${span.end}`)) return;
  const container = placeType(body, place, containerLength);
  const [code, source] = {
    borrowed: ["E0507", kind === "borrowed" ? borrowedContent(checker, move) : ""],
    element: ["E0508", `type \`${typeText(container)}\`, a non-copy ${container.kind}`],
    destructor: ["E0509", `type \`${typeText(container)}\`, which implements the \`Drop\` trait`],
  }[kind];
  checker.errors.push({
    code: code ?? null,
    message: `cannot move out of ${source}`,
    span,
    label: `move occurs because the value has type \`${typeText(placeType(body, place))}\`, which is not \`Copy\``,
    notes: matched ? [{ span: move.span, text: "data moved here" }] : captureNotes(closure, "move"),
    help: "borrow the value with `&`, or clone it",
  });
}
