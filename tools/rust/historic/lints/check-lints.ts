/** Runs each lint on the parts of the program where its level makes it an error. Warnings are never looked for. */
import { errorCount, stopChecking } from "../diagnostics/error-log.ts";
import { unsupported } from "../diagnostics/errors.ts";
import type { LintName, LintRules } from "../editions/lints.ts";
import type { Program } from "../resolve/definitions.ts";
import type { Body } from "../types/typed.ts";
import { findAttributeMisuse, findCrateSettings, findRawPointerDeriving } from "./checks/attributes.ts";
import { findDeadCode } from "./checks/dead-code.ts";
import { findForeignTypes } from "./checks/foreign-types.ts";
import { findHeapUse, findNeedlessAllocations } from "./checks/heap.ts";
import { findNeedlessQualifications, findUnusedImports } from "./checks/imports.ts";
import { findMissingDocs } from "./checks/missing-docs.ts";
import { findUnconventionalNames } from "./checks/naming.ts";
import { findNumberMistakes } from "./checks/numbers.ts";
import { findVisiblePrivateTypes } from "./checks/private-types.ts";
import { findUnsteadyItems } from "./checks/stability.ts";
import { findUnreachableCode, findUnusedResults } from "./checks/statements.ts";
import { findClumsySyntax } from "./checks/style.ts";
import { findUnsafeBlocks } from "./checks/unsafe-blocks.ts";
import { findUnusedMut } from "./checks/unused-mut.ts";
import { findUnusedVariables } from "./checks/unused-variables.ts";
import type { Holder } from "./contents.ts";
import { defaultLevels, denialOf, type Finding, levelsUnder, reportIfDenied, setsLevels } from "./levels.ts";
import { membersOf, type Outline, outlineOf, type Part } from "./parts.ts";

/** Each check, with the lints that it can find. */
const CHECKS: [(part: Part, outline: Outline) => Finding[], LintName[]][] = [
  [findAttributeMisuse, ["attribute_usage"]],
  [findRawPointerDeriving, ["raw_pointer_deriving"]],
  [findDeadCode, ["dead_code"]],
  [findForeignTypes, ["ctypes"]],
  [findHeapUse, ["heap_memory", "managed_heap_memory", "owned_heap_memory", "deprecated_owned_vector"]],
  [findNeedlessAllocations, ["unnecessary_allocation"]],
  [findUnusedImports, ["unused_imports"]],
  [findNeedlessQualifications, ["unnecessary_qualification"]],
  [findMissingDocs, ["missing_doc"]],
  [
    findUnconventionalNames,
    ["non_camel_case_types", "non_uppercase_statics", "non_uppercase_pattern_statics", "uppercase_variables"],
  ],
  [findNumberMistakes, ["type_overflow", "type_limits", "unsigned_negate", "unnecessary_typecast"]],
  [findVisiblePrivateTypes, ["visible_private_types"]],
  [findUnsteadyItems, ["deprecated", "experimental"]],
  [findUnreachableCode, ["unreachable_code"]],
  [findUnusedResults, ["unused_must_use", "unused_result"]],
  [findClumsySyntax, ["while_true", "path_statement", "unnecessary_parens"]],
  [findUnsafeBlocks, ["unsafe_block", "unused_unsafe"]],
  [findUnusedMut, ["unused_mut"]],
  [findUnusedVariables, ["unused_variable", "dead_assignment"]],
];

export function checkLints(program: Program, bodies: Body[]): void {
  const { crate } = program;
  const rules = crate.edition.lints;
  if (!rules) return;
  const items = [...crate.node.items, ...crate.blockItems];
  const hasLevels = setsLevels(crate.attributes, rules) || items.some((item) => holdsLevels(item, rules));
  if (errorCount() > 0) {
    if (hasLevels) stopChecking("lints run only on a program that has no other error");
    return;
  }
  const levels = levelsUnder(defaultLevels(rules), crate.attributes);
  for (const finding of findCrateSettings(crate)) reportIfDenied(levels, finding);
  if (!hasLevels) return;
  const outline = outlineOf(program, bodies, levels);
  const written = outline.parts.filter((part) => !part.isGenerated);
  for (const part of written) checkPart(part, outline);
  for (const part of written) declineLacking(part);
}

function holdsLevels(holder: Holder, rules: LintRules): boolean {
  return setsLevels(holder.attributes, rules) || membersOf(holder).some(({ node }) => holdsLevels(node, rules));
}

function checkPart(part: Part, outline: Outline): void {
  const { lacking } = part.levels.rules;
  const isWanted = (lint: LintName): boolean => !lacking.includes(lint) && denialOf(part.levels, lint) !== null;
  const findings = CHECKS.filter(([, lints]) => lints.some(isWanted))
    .flatMap(([find]) => find(part, outline))
    // The insides of the library's macros are ours, and not what the compiler of the day saw.
    .filter(({ span }) => !span.file.isLibrary)
    .sort((left, right) => left.span.start - right.span.start);
  for (const finding of findings) reportIfDenied(part.levels, finding);
}

function declineLacking({ levels }: Part): void {
  for (const lint of levels.rules.lacking) {
    const denial = denialOf(levels, lint);
    if (denial) unsupported(denial.span, `the lint \`${lint}\`, and so cannot tell whether it rejects this program`);
  }
}
