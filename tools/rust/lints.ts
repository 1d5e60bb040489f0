/** Lints only warn, and we have none, except for two that are errors unless a program says otherwise. */
import { reject, unsupported } from "./diagnostics/errors.ts";
import type { Crate, ModuleDefinition } from "./resolve/definitions.ts";
import type { Attribute } from "./syntax/ast.ts";

const LEVELS = ["allow", "warn", "deny", "forbid"];
const CRATE_TYPES = ["bin", "lib", "rlib", "dylib", "staticlib"];

/** It comes last, so that a program with a real error is rejected for that. */
export function checkLints(crate: Crate): void {
  const { knownFeatures } = crate.edition.declarations;
  if (!knownFeatures) return;
  const settings = attributesOf(crate).filter(({ name }) => LEVELS.includes(name));
  for (const { name, list, span } of settings) {
    if (list?.every((lint) => !lint.list && !lint.value)) continue;
    reject("syntax", span, "malformed lint attribute", {
      help: `list the names of lints, as in \`#[${name}(dead_code)]\``,
    });
  }
  if (!isLowered(crate, "unknown_features")) checkFeatureNames(crate, knownFeatures);
  if (!isLowered(crate, "unknown_crate_type")) checkCrateTypes(crate);
  const raised = settings.find(({ name }) => name === "deny" || name === "forbid");
  if (raised) unsupported(raised.span, `lints, and so cannot tell whether \`#[${raised.name}]\` rejects this program`);
}

function attributesOf({ root, definitions }: Crate): Attribute[] {
  const modules = new Set<ModuleDefinition>([root, ...definitions.map(({ scope }) => scope)]);
  for (const { parent } of modules) {
    if (parent) modules.add(parent);
  }
  return [...modules, ...definitions.map(({ node }) => node)].flatMap(({ attributes }) => attributes);
}

function listedIn({ attributes }: Crate, ...names: string[]): Attribute[] {
  return attributes.flatMap(({ name, list }) => (names.includes(name) && list) || []);
}

function isLowered(crate: Crate, lint: string): boolean {
  return listedIn(crate, "allow", "warn").some(({ name }) => name === lint);
}

function checkFeatureNames(crate: Crate, known: string[]): void {
  const unknown = listedIn(crate, "feature").find(({ name }) => !known.includes(name));
  if (unknown)
    reject("syntax", unknown.span, `unknown feature \`${unknown.name}\``, { help: `there are ${known.join(", ")}` });
}

function checkCrateTypes({ attributes }: Crate): void {
  for (const { name, value, span } of attributes) {
    if (name !== "crate_type" || (value?.kind === "string" && CRATE_TYPES.includes(value.value))) continue;
    reject("syntax", span, "unknown `crate_type`", { help: `its value is one of ${CRATE_TYPES.join(", ")}` });
  }
}
