/** The keys and values by which the first editions described a crate, and asked for one. */
import { reject } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";

const LIBRARY_KEYS = ["name", "vers", "uuid", "url"];

export function checkLinkAttributes(crate: ast.CrateNode): void {
  rejectRepeatedKeys(crate.attributes.flatMap(({ name, list }) => (name === "link" ? (list ?? []) : [])));
}

/** For a crate of the library, whose version is `version`. Any `uuid` or `url` is taken to be right. */
export function checkRequirements({ crateName, requirements }: ast.CrateItem, version: string): void {
  rejectRepeatedKeys(requirements);
  for (const { name, value, span } of requirements) {
    if (LIBRARY_KEYS.includes(name) && value?.kind === "string" && (name !== "vers" || value.value === version))
      continue;
    reject("name", span, `cannot find a crate \`${crateName}\` with this \`${name}\``, {
      help: `this edition has \`${crateName} (vers = "${version}")\`; leave the requirement out to take it`,
    });
  }
}

function rejectRepeatedKeys(entries: ast.Attribute[]): void {
  const seen = new Set<string>();
  for (const { name, span } of entries) {
    if (seen.has(name)) reject("name", span, `duplicate meta item \`${name}\``);
    seen.add(name);
  }
}
