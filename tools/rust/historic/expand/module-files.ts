/** Finds and parses the file of a `mod name;`. */

import type { SourceFile } from "../../common/span.ts";
import { reject } from "../diagnostics/errors.ts";
import type * as ast from "../syntax/ast.ts";
import { attributeText } from "../syntax/attributes.ts";
import { parseCrate } from "../syntax/parse.ts";
import type { Expander, Place } from "./expander.ts";
import { checkGates } from "./feature-gates.ts";

export function joinPath(folder: string, relative: string): string {
  const parts: string[] = [];
  for (const part of `${folder}${relative}`.split("/")) {
    if (part === ".." && parts.length > 0 && parts.at(-1) !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

export function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf("/") + 1);
}

/** Fills in the module's items if they are in a file, and gives the place inside it. */
export function openModule(module: ast.ModuleItem, expander: Expander): Place {
  const { place, options } = expander;
  if (module.items) {
    const folder = `${joinPath(place.folder, attributeText(module.attributes, "path") ?? module.name.text)}/`;
    return { ...place, modules: [...place.modules, module.name.text], folder };
  }
  const { file, place: inside } = findModuleFile(module, expander);
  const contents = parseCrate(file, options.edition);
  checkGates(contents.gatedUses, expander.features);
  module.attributes = [...module.attributes, ...contents.attributes];
  module.items = contents.items;
  return inside;
}

/** Finds a module's file, and the place from which the modules inside it are looked for. */
export function findModuleFile(
  { name, attributes }: ast.ModuleItem,
  expander: Expander,
): { file: SourceFile; place: Place } {
  const { place } = expander;
  const { path, file } = findFile(name, attributeText(attributes, "path"), expander);
  if (place.files.includes(path)) {
    const circle = [...place.files.slice(place.files.indexOf(path)), path].join(" → ");
    reject("name", name.span, `these module files include each other: ${circle}`);
  }
  const modules = [...place.modules, name.text];
  return { file, place: { ...place, modules, folder: folderOf(path), files: [...place.files, path] } };
}

function findFile(name: ast.Name, writtenPath: string | null, expander: Expander): { path: string; file: SourceFile } {
  const { place, options } = expander;
  const candidates = writtenPath === null ? [`${name.text}.rs`, `${name.text}/mod.rs`] : [writtenPath];
  const paths = candidates.map((candidate) => joinPath(place.folder, candidate));
  const found: { path: string; file: SourceFile }[] = [];
  for (const path of paths) {
    const file = options.isLibrary && found.length > 0 ? null : options.readModule(path);
    if (file) found.push({ path, file });
  }
  if (found.length > 1) reject("name", name.span, `the module \`${name.text}\` is in both ${paths.join(" and ")}`);
  const help = options.isExample
    ? `mark an earlier block on this page \`file=${paths[0]}\``
    : `looked for ${paths.join(" and ")}`;
  return found[0] ?? reject("name", name.span, `cannot find the file of the module \`${name.text}\``, { help });
}
