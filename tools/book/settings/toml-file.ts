/** Reads a settings file against a schema, and says on which line it is wrong. */
import { parse, TomlError } from "smol-toml";
import * as v from "valibot";
import { relativeName } from "../../system/paths.ts";
import type { Place } from "../book.ts";
import { lineOf, UsageError } from "../errors.ts";
import { lookalikeAdvice } from "../text/lookalikes.ts";
import { type Reading, readText } from "../text/read-text.ts";

export interface UnknownKey {
  name: string;
  /** The dotted path, `name` included. */
  path: string;
  place: Place;
  /** The valid keys of the same table, to suggest instead. */
  siblings: string[];
}

export interface TomlFile<Data> {
  data: Data;
  /** All of the file, unknown keys included. */
  table: Record<string, unknown>;
  unknownKeys: UnknownKey[];
  placeOf: (...keys: string[]) => Place;
}

/** A value that outranks the file's own. */
export interface TomlOverride {
  /** The name of the environment variable that gives the value. */
  name: string;
  keys: string[];
  value: unknown;
}

function withValue(table: unknown, [key, ...rest]: string[], value: unknown): unknown {
  if (key === undefined) return value;
  const own = isTable(table) ? table : {};
  return { ...own, [key]: withValue(own[key], rest, value) };
}

/** Refuses a file whose encoding is uncertain, since a wrong guess would silently change a name or a path. */
function readSettingsText(reading: Reading, path: string): string {
  const known = reading.warnings.length;
  const text = readText(reading, path);
  const guess = reading.warnings[known];
  if (guess) throw new UsageError("this file is not UTF-8, as TOML must be; save it as UTF-8", guess.place);
  if (text !== null) return text;
  const problem = reading.errors.at(-1);
  throw new UsageError(problem?.message ?? "cannot read the settings", problem?.place);
}

export function readToml<Schema extends v.GenericSchema>(
  reading: Reading,
  path: string,
  schema: Schema,
  overrides: TomlOverride[] = [],
): TomlFile<v.InferOutput<Schema>> {
  const file = relativeName(reading.root, path);
  const text = readSettingsText(reading, path);
  const placeOf = (...keys: string[]): Place => lineOf(file, lineOfKey(text, keys));
  const table = overrides.reduce((rest, { keys, value }) => withValue(rest, keys, value), parseToml(text, file));
  const result = v.safeParse(schema, table);
  if (!result.success) {
    const [issue] = result.issues;
    const keys = (issue.path ?? []).flatMap(({ key }) => (typeof key === "string" ? [key] : []));
    const variable = overrides.findLast((override) => override.keys.every((key, depth) => key === keys[depth]));
    throw new UsageError(
      `\`${keys.join(".")}\` must be ${expectation(issue)}, not ${issue.received}${variable ? `; ${variable.name} sets it` : ""}`,
      placeOf(...keys),
    );
  }
  const unknownKeys = keysBeyond(schema, table, []).map(({ keys, siblings }) => ({
    name: keys.at(-1) ?? "",
    path: keys.join("."),
    place: placeOf(...keys),
    siblings,
  }));
  return { data: result.output, table: isTable(table) ? table : {}, unknownKeys, placeOf };
}

function parseToml(text: string, file: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "");
    const advice = lookalikeAdvice([...(text.split("\n")[error.line - 1] ?? "")]);
    throw new UsageError(`this is not valid TOML: ${reason}${advice}`, {
      file,
      line: error.line,
      column: error.column,
    });
  }
}

const TYPE_WORDS = new Map([
  ["string", "a string in quotes"],
  ["number", "a number"],
  ["boolean", "true or false"],
  ["array", "a list in brackets"],
  ["object", "a table"],
  ["record", "a table"],
]);

/** Schemas of other types carry their own words as their message. */
function expectation(issue: v.BaseIssue<unknown>): string {
  return TYPE_WORDS.get(issue.type) ?? issue.message;
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Valibot can refuse unknown keys, but it names only the first of a table, and none of the right ones. */
function keysBeyond(schema: unknown, value: unknown, parents: string[]): { keys: string[]; siblings: string[] }[] {
  if (!isTable(schema) || !isTable(value)) return [];
  if (schema.type === "optional") return keysBeyond(schema.wrapped, value, parents);
  const { entries } = schema;
  return Object.entries(value).flatMap(([key, child]) => {
    const keys = [...parents, key];
    if (!isTable(entries)) return keysBeyond(schema.value, child, keys);
    if (Object.hasOwn(entries, key)) return keysBeyond(entries[key], child, keys);
    return [{ keys, siblings: Object.keys(entries) }];
  });
}

/** The parser keeps no positions, so this finds the first line that spells out the most of the key's path. */
function lineOfKey(text: string, keys: string[]): number {
  let table: string[] = [];
  let best = { line: 1, matched: 0 };
  for (const [index, line] of text.split("\n").entries()) {
    const header = /^\s*\[\[?([^\]]+)\]/.exec(line)?.[1];
    const assigned = /^([^=#[]+)=/.exec(line)?.[1];
    if (header !== undefined) table = splitKey(header);
    const path = assigned === undefined ? table : [...table, ...splitKey(assigned)];
    const matched = Math.min(path.length, keys.length);
    const agrees = keys.slice(0, matched).every((key, depth) => key === path[depth]);
    if (agrees && matched > best.matched) best = { line: index + 1, matched };
  }
  return best.line;
}

function splitKey(dotted: string): string[] {
  return [...dotted.matchAll(/"([^"]*)"|'([^']*)'|([\w-]+)/g)].map((part) => part[1] ?? part[2] ?? part[3] ?? "");
}
