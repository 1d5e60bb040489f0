/** The intrinsics that reach the host or end the task. */
import { UNIT } from "../../types/type.ts";
import { compoundCode } from "../values/compounds.ts";
import { elementTypeOf } from "../values/places.ts";
import { callMachine, type Intrinsic, type Intrinsics, machineHelper, perform } from "./call.ts";

const environment: Intrinsic = (call) => {
  const { frame, resultType } = call;
  const pair = resultType.kind === "pointer" ? elementTypeOf(resultType.target) : UNIT;
  const entries = callMachine(call, "environmentEntries");
  return `${entries}.map(([name, value]) => (${compoundCode(frame.unit, pair, null, ["name", "value"])}))`;
};

export const HOST_INTRINSICS: Intrinsics = {
  write_stdout: machineHelper("write", '"stdout"'),
  write_stderr: machineHelper("write", '"stderr"'),
  arguments: machineHelper("programArguments"),
  environment,
  clock_nanoseconds: machineHelper("clockNanoseconds"),
  random_u32: machineHelper("randomWord"),
  set_exit_status: (call, status) => perform(call, `machine.exitStatus = Number(${status.code})`),
  log_level: machineHelper("logLevel"),
  set_log_console: machineHelper("setLogConsole"),

  fail: machineHelper("fail"),
  fail_with: machineHelper("failWith"),
  abort: machineHelper("abort"),
  unsupported: machineHelper("decline"),
};
