/** `RUST_LOG`, and the output of the pre-2014 `log`. */
import type { LoggingRules } from "../editions/runtime.ts";
import { write } from "./host.ts";
import type { Machine } from "./machine.ts";
import { type ByteString, encodeText } from "./utf8.ts";

const HIGHEST_LEVEL = 255;

interface Directive {
  /** It applies to the modules whose path starts like this. */
  prefix: string;
  level: number;
}

function levelNamed(word: string, rules: LoggingRules): number | null {
  if (/^\d+$/.test(word)) return Math.min(Number(word), HIGHEST_LEVEL);
  const index = rules.levelNames.indexOf(word.toLowerCase());
  return index < 0 ? null : index + 1;
}

function parseDirective(text: string, rules: LoggingRules): Directive[] {
  const [name = "", word] = text.split("=");
  if (name === "") return [];
  if (word !== undefined) {
    const level = levelNamed(word, rules);
    return level === null ? [] : [{ prefix: name, level }];
  }
  const everywhere = rules.levelNames.length > 0 ? levelNamed(name, rules) : null;
  return [everywhere === null ? { prefix: name, level: HIGHEST_LEVEL } : { prefix: "", level: everywhere }];
}

/** The directive with the longest prefix decides. */
export function logLevel(machine: Machine, module: ByteString): number {
  const known = machine.logLevels.get(module);
  if (known !== undefined) return known;
  const rules = machine.rules.logging;
  const [closest] = encodeText(machine.host.environment.RUST_LOG ?? "")
    .split(",")
    .flatMap((text) => parseDirective(text, rules))
    .filter(({ prefix }) => module.startsWith(prefix))
    .sort((left, right) => right.prefix.length - left.prefix.length);
  const level = closest?.level ?? rules.defaultLevel;
  machine.logLevels.set(module, level);
  return level;
}

/** Asking for logs in the environment overrides a program's wish for silence. */
export function setLogConsole(machine: Machine, isOn: boolean): void {
  machine.logsToConsole = isOn || machine.host.environment.RUST_LOG !== undefined;
}

export function writeLog(machine: Machine, text: ByteString): void {
  if (machine.logsToConsole) write(machine, "stderr", `rust: ${text}\n`);
}
