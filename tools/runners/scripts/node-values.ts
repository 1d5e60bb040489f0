/** In an example's own Node process: compares results with the comments that value-comments.ts has found. */
import { inspect, isDeepStrictEqual } from "node:util";

type Report = (kind: string, message: string, frame: string[]) => void;

/** Quotes, white space and a last comma are a matter of style, and `...` or `…` stands for any text. */
function fits(expected: string, actual: string): boolean {
  const normal = (text: string): string =>
    text
      .replace(/["`]/g, "'")
      .replace(/\s+/g, " ")
      .replace(/ ?([{}[\](),:]) ?/g, "$1")
      .replace(/,([}\]])/g, "$1")
      .trim();
  const parts = normal(expected).split(/\.\.\.|…/);
  return new RegExp(`^${parts.map((part) => part.replace(/[^\w\s]/g, "\\$&")).join(".*")}$`).test(normal(actual));
}

function shown(value: unknown): string {
  return inspect(value, {
    depth: null,
    maxArrayLength: null,
    maxStringLength: null,
    breakLength: Infinity,
    compact: true,
  });
}

/** What the example has printed since its first claim. */
let printed = "";
let isListening = false;

function listen(): void {
  if (isListening) return;
  isListening = true;
  const write = process.stdout.write.bind(process.stdout) as (...args: unknown[]) => boolean;
  process.stdout.write = (chunk: unknown, ...rest: unknown[]): boolean => {
    printed += String(chunk);
    return write(chunk, ...rest);
  };
}

interface Watch {
  begin: () => void;
  saw: <Value>(value: Value) => Value;
  /** A `return` statement passes its value here, since nothing runs after it. */
  end: (...value: unknown[]) => unknown;
}

/** `literal` holds the value that the comment spells out, if it does. */
function watch(report: Report, frame: string[], expected: string, literal: unknown[]): Watch {
  const runs: { text: string; isRight: boolean }[] = [];
  let start = 0;
  let seen: unknown[] = [];
  process.on("exit", () => {
    const actual = runs.map(({ text }) => text).join("\n");
    if (runs.length === 0)
      report("unchecked", "this comment is not checked, since no statement directly before it ran to its end", frame);
    else if (!runs.every(({ isRight }) => isRight) && !(runs.length > 1 && fits(expected, actual))) {
      report("output", `the comment says \`${expected}\`, but the result is \`${actual}\``, frame);
    }
  });
  return {
    begin: () => {
      [start, seen] = [printed.length, []];
    },
    saw: (value) => {
      seen = [value];
      return value;
    },
    end: (...returned) => {
      const [values, own] = [[...seen, ...returned], printed.slice(start).trimEnd()];
      const isValue = (value: unknown): boolean =>
        literal.some((each) => isDeepStrictEqual(each, value)) ||
        (literal.length === 0 || typeof literal[0] === "object" ? fits(expected, shown(value)) : false) ||
        (literal.length === 0 && typeof value === "string" && fits(expected, value)) ||
        (typeof literal[0] === "string" &&
          /\.\.\.|…/.test(literal[0]) &&
          typeof value === "string" &&
          fits(literal[0], value));
      const isRight = values.some(isValue) || (own !== "" && fits(expected, own));
      runs.push({ text: own || values.map(shown).join(""), isRight });
      return returned[0];
    },
  };
}

export function installValueChecks(report: Report): void {
  const watches = new Map<number, Watch>();
  const claim = (file: string, line: number, expected: string, ...literal: unknown[]): void => {
    listen();
    watches.set(line, watch(report, [file, String(line)], expected, literal));
  };
  Object.defineProperty(globalThis, Symbol.for("proofbook.values"), {
    value: { claim, at: (line: number) => watches.get(line) },
  });
}
