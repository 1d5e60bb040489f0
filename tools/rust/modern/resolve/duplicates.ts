/** The error for a name that one namespace of a module gets twice. */
import type { Binding, CrateState } from "./scopes.ts";

function originOf(binding: Binding): "use" | "crate" | "item" {
  if (binding.via) return "use";
  return binding.target.module && !binding.target.module.parent ? "crate" : "item";
}

const CODES: Readonly<Record<string, string>> = {
  "crate crate": "E0259",
  "crate item": "E0260",
  "crate use": "E0254",
  "item item": "E0428",
  "item use": "E0255",
  "use use": "E0252",
};

export function reportDuplicate(crate: CrateState, name: string, a: Binding, b: Binding): void {
  const [earlier, later] = (a.span?.start ?? -1) > (b.span?.start ?? -1) ? [b, a] : [a, b];
  if (!later.span) return;
  crate.earlyError({
    code: CODES[[originOf(a), originOf(b)].sort().join(" ")] ?? null,
    message: `the name \`${name}\` is defined multiple times`,
    span: later.span,
    label: `\`${name}\` ${later.via ? "reimported" : "redefined"} here`,
    notes: earlier.span
      ? [{ span: earlier.span, text: `previous ${earlier.via ? "import" : "definition"} of \`${name}\` here` }]
      : [],
  });
}
