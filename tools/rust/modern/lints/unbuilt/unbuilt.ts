/**
 * A program that passes all our lints may still fail one that we lack. Most of those fire only on rare constructs, so
 * each has a sign: a simple condition that holds wherever the lint would fire, and in some harmless places too.
 * `tokens.ts`, `items.ts` and `bodies.ts` list the signs. Where a lint is denied and its sign is found, or it has no
 * sign, we cannot say that the program compiles.
 */
import type { Span } from "../../../common/span.ts";
import { unsupported } from "../../diagnostics/diagnostic.ts";
import { tokenize } from "../../syntax/token-trees.ts";
import type { Context } from "../../types/context.ts";
import type { LintedBody } from "../body.ts";
import { ALLOWED_BY_DEFAULT, DENIED_BY_DEFAULT, LINT_GROUPS, names, WARNED_BY_DEFAULT } from "../catalog.ts";
import { isDenied, mayBeDenied } from "../levels.ts";
import { BODY_SIGNS } from "./bodies.ts";
import { ITEM_SIGNS } from "./items.ts";
import { type Sign, sign } from "./sign.ts";
import { OLD_PANIC_SIGN, outlinesOf, TOKEN_SIGNS } from "./tokens.ts";

/** These need an unstable feature, another target, another crate or `asm!`, and we refuse all of those earlier. */
const OUT_OF_REACH = names(`
  aarch64_softfloat_neon ambiguous_derive_helpers asm_sub_register bad_asm_style exported_private_dependencies
  improper_gpu_kernel_arg incomplete_features inline_no_sanitize internal_features large_assignments
  missing_gpu_kernel_export_name rtsan_nonblocking_async stable_features trivial_bounds unstable_features
  unused_crate_dependencies unused_features uses_power_alignment`);

function isKnown(lint: string): boolean {
  const sets = [DENIED_BY_DEFAULT, WARNED_BY_DEFAULT, ALLOWED_BY_DEFAULT, LINT_GROUPS];
  return lint === "warnings" || sets.some((set) => set.has(lint));
}

const LEVEL_SIGNS: readonly Sign<Context>[] = [
  sign("unknown_lints renamed_and_removed_lints", ({ lintScopes }) =>
    lintScopes.filter(({ lint }) => !isKnown(lint)).map(({ attribute }) => attribute),
  ),
  sign("forbidden_lint_groups", ({ lintScopes }) =>
    lintScopes.some(({ level, lint }) => level === "forbid" && (lint === "warnings" || LINT_GROUPS.has(lint)))
      ? lintScopes.filter(({ level }) => level === "allow" || level === "warn").map(({ attribute }) => attribute)
      : [],
  ),
];

const SIGNED_LINTS: ReadonlySet<string> = new Set(
  [...LEVEL_SIGNS, ...TOKEN_SIGNS, OLD_PANIC_SIGN, ...ITEM_SIGNS, ...BODY_SIGNS].flatMap(({ lints }) => [...lints]),
);

export function refuseUnbuiltLints(cx: Context, isBuilt: (lint: string) => boolean, bodies: () => LintedBody[]): void {
  const denied = [...WARNED_BY_DEFAULT, ...ALLOWED_BY_DEFAULT].filter(
    (lint) => mayBeDenied(cx, lint) && !isBuilt(lint) && !OUT_OF_REACH.has(lint),
  );
  if (denied.length === 0) return;
  const refuse = (lint: string, place: Span, blamed: Span): void => {
    if (isDenied(cx.lintScopes, lint, place)) unsupported(`checking the denied lint \`${lint}\` here`, blamed);
  };
  for (const lint of denied.filter((each) => !SIGNED_LINTS.has(each))) {
    for (const { covers, attribute } of cx.lintScopes) refuse(lint, covers, attribute);
  }
  const search = <Subject>(signs: readonly Sign<Subject>[], subjects: readonly Subject[]): void => {
    for (const { lints, find } of signs) {
      const sought = [...lints].filter((lint) => denied.includes(lint));
      for (const span of sought.length > 0 ? subjects.flatMap(find) : [])
        for (const lint of sought) refuse(lint, span, span);
    }
  };
  const { edition } = cx.crate;
  const files = new Set([cx.root, ...cx.definitions].map(({ span }) => span.file));
  const outlines = [...files].flatMap((file) => (file.isLibrary ? [] : outlinesOf(tokenize(file, edition))));
  search(LEVEL_SIGNS, [cx]);
  search(edition < "2021" ? [...TOKEN_SIGNS, OLD_PANIC_SIGN] : TOKEN_SIGNS, outlines);
  search(
    ITEM_SIGNS,
    cx.definitions.map((def) => ({ cx, def })),
  );
  search(BODY_SIGNS, bodies());
}
