/** The intrinsics on tasks. */
import type { HelperName } from "../../runtime/helpers.ts";
import { calleesOfType } from "../bodies/closures.ts";
import { NOTHING } from "../code/literals.ts";
import { indirectRoutine } from "../code/routines.ts";
import { type Code, helper, helperCall } from "../code/unit.ts";
import { emitCall, generatedRoutine, snapshot, temporary } from "../code/writer.ts";
import { emitDrop, emitFinally } from "../values/drop.ts";
import { type Place, valuePlace } from "../values/places.ts";
import { keyOf } from "../values/representation.ts";
import { callMachine, codesOf, type Intrinsic, type IntrinsicCall, type Intrinsics, perform } from "./call.ts";

function taskOf({ frame }: IntrinsicCall, id: Place): Code {
  return helperCall(frame.unit, "taskWithId", "machine", id.code);
}

/** A function without parameters that calls the closure and then drops it. */
function actionCode({ frame }: IntrinsicCall, { type, code }: Place): Code {
  const { unit } = frame;
  const runner = generatedRoutine(unit, `run ${keyOf(type)}`, ["closure"], (writer) => {
    const call = { target: calleesOfType(unit, type), callee: "closure", arguments: [], span: null };
    emitFinally(
      writer,
      () => emitCall(writer, call),
      () => emitDrop(writer, valuePlace(type, "closure")),
    );
    return NOTHING;
  });
  return `${runner.name}.bind(null, ${snapshot(frame, code)})`;
}

/** These are the only sources of blocking: whatever can reach one becomes a generator. */
function callPausing({ frame, span }: IntrinsicCall, name: HelperName, operands: Code[]): Code {
  const target = indirectRoutine(frame.unit, "pause");
  target.canBlock = true;
  return emitCall(frame, { target, callee: helper(frame.unit, name), arguments: ["machine", ...operands], span });
}

function pausing(name: HelperName): Intrinsic {
  return (call, ...places) => callPausing(call, name, codesOf(places));
}

function taskProperty(property: string): Intrinsic {
  return (call, task) => temporary(call.frame, taskOf(call, task) + property);
}

export const TASK_INTRINSICS: Intrinsics = {
  task_spawn: (call, body) => callMachine(call, "spawnTask", actionCode(call, body)),
  task_current: () => "machine.current.id",
  task_set_name: (call, task, name) => perform(call, `${taskOf(call, task)}.name = ${name.code}`),
  task_set_supervisor: (call, task, supervisor) =>
    perform(call, `${taskOf(call, task)}.supervisor = machine.tasks[${supervisor.code} - 1] ?? null`),
  task_kill: (call, task) => callMachine(call, "killTask", taskOf(call, task)),
  task_set_killable: (call, isKillable) =>
    perform(call, `machine.current.unkillableDepth += ${isKillable.code} ? -1 : 1`),
  task_at_exit: (call, task, action) =>
    perform(call, `${taskOf(call, task)}.exitActions.push(${actionCode(call, action)})`),
  task_block: pausing("blockTask"),
  task_wake: (call, task) => callMachine(call, "wakeTask", taskOf(call, task)),
  task_yield: pausing("yieldTask"),
  task_sleep: pausing("sleepTask"),
  task_join: (call, task) => callPausing(call, "joinTask", [taskOf(call, task)]),
  task_has_ended: taskProperty('.state === "ended"'),
  task_failing: () => "(machine.current.failure !== null)",
  task_message: taskProperty('.failure?.message ?? ""'),
  task_has_payload: taskProperty(".payload !== null"),
  task_take_payload: (call, task) =>
    temporary(call.frame, helperCall(call.frame.unit, "takePayload", taskOf(call, task))),
};
