/** The pre-2014 built-in `fail`, `assert`, `check` and `log`. */
import { type Span, spanText } from "../../../common/span.ts";
import type { ExpressionOf } from "../../flow/walk.ts";
import { enclosingModule, qualifiedName } from "../../resolve/modules.ts";
import type { Expression } from "../../types/typed.ts";
import { NOTHING, stringCode } from "../code/literals.ts";
import { type Code, helperCall } from "../code/unit.ts";
import { emit, emitNested, locatedCall } from "../code/writer.ts";
import { describeCode } from "../values/describe.ts";
import { conditionCode } from "./branches.ts";
import { evaluate, type Frame } from "./frame.ts";
import { inspect, placeOf } from "./place-expressions.ts";
import { inScope } from "./scopes.ts";

export function emitFail(frame: Frame, { message, span }: ExpressionOf<"fail">): void {
  const text = message ? inspect(frame, message) : stringCode("explicit failure");
  emit(frame, locatedCall(frame, span, "fail", text));
}

function emitRequirement(frame: Frame, noun: string, condition: Expression, span: Span): void {
  const text = `${noun} ${spanText(condition.span).replace(/\s*\n\s*/g, " ")} failed`;
  emit(frame, `if (!${conditionCode(frame, condition)}) { ${locatedCall(frame, span, "fail", stringCode(text))} }`);
}

export function emitAssert(frame: Frame, { condition, span }: ExpressionOf<"assert">): void {
  emitRequirement(frame, "Assertion", condition, span);
}

export function checkCode(frame: Frame, { mode, predicate, span }: ExpressionOf<"check">): Code {
  if (mode === "test") return evaluate(frame, predicate);
  if (mode === "check") emitRequirement(frame, "Predicate", predicate, span);
  // A claim is taken on trust, unless the environment asks otherwise.
  else {
    emitNested(frame, 'if (Object.hasOwn(machine.host.environment, "CHECK_CLAIMS"))', () =>
      emitRequirement(frame, "Claim", predicate, span),
    );
  }
  return NOTHING;
}

export function emitLog(frame: Frame, { level, value, module }: ExpressionOf<"log">): void {
  const { unit } = frame;
  const threshold = helperCall(unit, "logLevel", "machine", stringCode(qualifiedName(enclosingModule(module))));
  emitNested(frame, `if (${evaluate(frame, level)} <= ${threshold})`, () =>
    inScope(frame, () => {
      const text = describeCode(unit, placeOf(frame, value));
      emit(frame, `${helperCall(unit, "writeLog", "machine", text)};`);
    }),
  );
}
