/** How attributes set the levels of lints. */

import type { Span } from "../../common/span.ts";
import { closestName } from "../../common/spelling.ts";
import { report } from "../diagnostics/error-log.ts";
import type { LintLevel, LintName, LintRules } from "../editions/lints.ts";
import type { Attribute } from "../syntax/ast.ts";

export interface Setting {
  level: LintLevel;
  /** The lint's name in the attribute, or null for a default. */
  span: Span | null;
}

export interface Levels {
  rules: LintRules;
  settings: ReadonlyMap<string, Setting>;
}

export interface Finding {
  lint: LintName;
  span: Span;
  message: string;
  help?: string;
}

/** The weakest first, which is the order in which those of one item take effect. */
const LEVELS: LintLevel[] = ["allow", "warn", "deny", "forbid"];

export function defaultLevels(rules: LintRules): Levels {
  const entries = Object.entries(rules.defaults);
  return { rules, settings: new Map(entries.map(([lint, level]) => [lint, { level, span: null }])) };
}

function levelNames(rules: LintRules): LintLevel[] {
  return rules.levels === "named" ? LEVELS : ["warn"];
}

export function setsLevels(attributes: Attribute[], rules: LintRules): boolean {
  return attributes.some(({ name }) => levelNames(rules).some((level) => level === name));
}

/** What makes the lint an error, or null if it is none. A lint that warns has the level of `warnings`. */
export function denialOf({ settings }: Levels, lint: LintName): Setting | null {
  const own = settings.get(lint);
  const setting = own?.level === "warn" ? settings.get("warnings") : own;
  return setting?.level === "deny" || setting?.level === "forbid" ? setting : null;
}

export function reportIfDenied(levels: Levels, { lint, span, message, help }: Finding): void {
  const denial = denialOf(levels, lint);
  if (!denial) return;
  report("lint", span, message, {
    label: `the lint \`${lint}\` is an error ${denial.span ? "here" : "by default"}`,
    notes: denial.span ? [{ span: denial.span, text: "its level is set here" }] : [],
    ...(help && { help }),
  });
}

/** The levels inside something that has these attributes. */
export function levelsUnder(outer: Levels, attributes: Attribute[]): Levels {
  const { rules } = outer;
  if (!setsLevels(attributes, rules)) return outer;
  const settings = new Map(outer.settings);
  for (const attributeName of levelNames(rules)) {
    for (const word of attributes.filter(({ name }) => name === attributeName).flatMap(wordsOf)) {
      const { lint, level } = rules.levels === "named" ? { lint: word.name, level: attributeName } : unprefixed(word);
      const current = settings.get(lint);
      if (!current) reportUnknown({ rules, settings }, lint, word.span);
      else if (current.level === "forbid" && level !== "forbid") reportOverruled(lint, level, word.span, current);
      else settings.set(lint, { level, span: word.span });
    }
  }
  return { rules, settings };
}

function wordsOf({ name, list, span }: Attribute): Attribute[] {
  if (list?.every((word) => !word.list && !word.value)) return list;
  report("syntax", span, "malformed lint attribute", { help: `list the names of lints, as in \`#[${name}(ctypes)]\`` });
  return [];
}

function unprefixed({ name }: Attribute): { lint: string; level: LintLevel } {
  const lint = name.replace(/^(?:no|err)_/, "");
  if (lint === name) return { lint, level: "warn" };
  return { lint, level: name.startsWith("no_") ? "allow" : "deny" };
}

function reportUnknown(levels: Levels, name: string, span: Span): void {
  const closest = closestName(name, levels.settings.keys());
  const help = closest ? `did you mean \`${closest}\`?` : undefined;
  reportIfDenied(levels, { lint: levels.rules.unknownName, span, message: `unknown lint \`${name}\``, help });
}

function reportOverruled(lint: string, level: LintLevel, span: Span, forbidding: Setting): void {
  report("lint", span, `\`${level}(${lint})\` is overruled by an outer \`forbid(${lint})\``, {
    notes: forbidding.span ? [{ span: forbidding.span, text: "forbidden here" }] : [],
    help: "use `deny` there, which can be lifted",
  });
}
