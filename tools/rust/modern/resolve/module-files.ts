/** Finds and parses the file of a `mod name;`. */
import type { Span } from "../../common/span.ts";
import type { Item, ItemOf } from "../syntax/ast.ts";
import { parseFile } from "../syntax/parser.ts";
import { syntaxError } from "../syntax/tokens.ts";
import { attributeNamed } from "./declare.ts";
import { folderOf } from "./invoke.ts";
import type { Site } from "./scopes.ts";

const MAX_MODULE_DEPTH = 64;

/** The items of a module, and the folder in which its own modules are. A file's inner attributes join the item's. */
export function moduleContents(
  site: Site,
  item: ItemOf<"module">,
): { items: Item[]; directory: string; file: Span | null } {
  const { crate } = site;
  const name = item.name.text;
  const explicit = attributeNamed(item, "path")?.value;
  if (item.items) return { items: item.items, directory: `${site.directory}${explicit ?? name}/`, file: null };
  if (site.place === "block" && !explicit) {
    syntaxError("cannot declare a file module inside a block unless it has a `path` attribute", item.span);
  }
  let depth = 0;
  for (let module = site.module.parent; module; module = module.parent) depth++;
  if (depth > MAX_MODULE_DEPTH) syntaxError("circular modules", item.span);
  const isInline = site.module.parent !== null && site.module.def.span.file === item.span.file;
  const base = explicit && !isInline ? folderOf(site, item.span) : site.directory;
  const paths = explicit ? [base + explicit] : [`${base}${name}.rs`, `${base}${name}/mod.rs`];
  const [found, other] = paths.flatMap((path) => crate.readFile(path) ?? []);
  if (!found && explicit) syntaxError(`couldn't read \`${explicit}\`: No such file or directory`, item.span);
  if (!found) syntaxError(`file not found for module \`${name}\``, item.span, "E0583", `create the file "${paths[0]}"`);
  if (other)
    syntaxError(`file for module \`${name}\` found at both "${paths[0]}" and "${paths[1]}"`, item.span, "E0761");
  const file = { ...found, isLibrary: crate.crate.isLibrary };
  const { attributes, items } = parseFile(file, crate.dialect);
  item.attributes.push(...attributes);
  const directory = explicit ? (base + explicit).replace(/[^/]*$/, "") : `${base}${name}/`;
  return { items, directory, file: { file, start: 0, end: file.text.length } };
}
