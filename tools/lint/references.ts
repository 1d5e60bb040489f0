import type { Document } from "./document.ts";
import { error, type Finding, warning } from "./finding.ts";

/** Matches a label that is probably meant as a reference, unlike `[1]`, `[x]`, `[…]` or `[!NOTE]`. */
const LOOKS_LIKE_A_NAME = /^[\p{L}`].*\p{L}/su;

/** Labels match whatever their case. */
export function labelKey(label: string): string {
  return label.trim().toLowerCase().toUpperCase();
}

export function undefinedReferences({ definitions, references }: Document): Finding[] {
  const defined = new Set(definitions.map(({ label }) => labelKey(label)));
  return references
    .filter(({ label, isCertain }) => !defined.has(labelKey(label)) && (isCertain || LOOKS_LIKE_A_NAME.test(label)))
    .map(({ label, isCertain, place }) => {
      const message = `the reference \`[${label}]\` is not defined; add a line \`[${label}]: …\``;
      const complaint = isCertain
        ? error("reference", message)
        : warning("reference", `${message}, or write \`\\[\` if this is no link`);
      return { ...complaint, place };
    });
}
