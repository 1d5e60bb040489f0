/** Writes a value that a match misses as the pattern that would catch it. */
import { fieldsOf } from "../../types/declarations/fields.ts";
import type { Type } from "../../types/type.ts";
import type { Constructor } from "../../types/typed.ts";
import type { Witness } from "./coverage.ts";

const SIGILS = { owned: "~", managed: "@", borrowed: "&", raw: "*" };

export function witnessText(witness: Witness): string {
  if (!witness) return "_";
  const { head: outer, type } = witness;
  const parts = witness.parts.map(witnessText);
  switch (outer.kind) {
    case "compound":
      return compoundText(outer.constructor, type, parts);
    case "dereference": {
      // A vector pattern looks through the pointer.
      const hasSigil = type.kind === "pointer" && type.target.kind !== "slice";
      return (hasSigil ? SIGILS[type.sigil] : "") + parts.join("");
    }
    case "vector":
      return `[${[...parts, ...(outer.isOpen ? [".."] : [])].join(", ")}]`;
    case "constant":
      return String(outer.value ?? "()");
    case "range":
      return "_";
  }
}

function compoundText(maker: Constructor | null, type: Type, parts: string[]): string {
  const named = (fields: { name: string | null }[]): string =>
    `{${fields.map(({ name }, index) => `${name}: ${parts[index]}`).join(", ")}}`;
  if (type.kind === "record") return named(type.fields);
  if (maker?.node.shape.style === "named") return `${maker.name} ${named(fieldsOf(maker))}`;
  return (maker?.name ?? "") + (parts.length > 0 ? `(${parts.join(", ")})` : "");
}
