/** A program only checks the library functions that it uses, so this checks them all. */
import { test } from "uvu";
import * as assert from "uvu/assert";
import { HISTORIC_EDITIONS } from "../../../rust/common/editions.ts";
import { faultOf } from "../../../rust/historic/diagnostics/compile-failure.ts";
import { editionNamed } from "../../../rust/historic/editions/edition.ts";
import { hasBody } from "../../../rust/historic/interpreter.ts";
import { libraryCrate, openLibrary } from "../../../rust/historic/load-crates.ts";
import { checkImport } from "../../../rust/historic/resolve/imports.ts";
import { declareAllNames } from "../../../rust/historic/resolve/modules.ts";
import { allDependencies } from "../../../rust/historic/resolve/scopes.ts";
import { checkedBody } from "../../../rust/historic/types/bodies/check-body.ts";
import { readLibraryFile } from "./harness.ts";

function importsBelow(module) {
  declareAllNames(module);
  const children = [...module.names.items.module.values()].map((binding) => binding.definition);
  const own = [...module.names.imports.values(), module.names.globs].flat();
  return [...own, ...children.filter((child) => child.parent === module).flatMap(importsBelow)];
}

function faultsOf(items, check) {
  return items.flatMap((item) => {
    try {
      check(item);
      return [];
    } catch (error) {
      return [`${item.name ?? "import"}: ${faultOf(error).problem.message}`];
    }
  });
}

for (const name of HISTORIC_EDITIONS.filter((edition) => edition.startsWith(process.argv[2] ?? ""))) {
  const edition = editionNamed(name);
  const library = openLibrary(edition, readLibraryFile);
  const inner = name === "2011-11" ? ["base", "objects"] : ["base"];
  for (const crateName of new Set([...inner, edition.library.implicitCrate, ...edition.library.crates])) {
    test(`${name}: every import and body of \`${crateName}\` is right`, () => {
      const [loadFault] = faultsOf([{ name: crateName }], () => libraryCrate(library, crateName));
      assert.not(loadFault, loadFault);
      const crate = libraryCrate(library, crateName);
      const program = { edition, crate, libraries: [crate, ...allDependencies(crate)] };
      const imports = importsBelow(crate.root);
      for (const trait of crate.catalogue?.implementedTraits() ?? []) crate.catalogue.impls(trait, null);
      const methods = [...crate.definitions, ...crate.impls].flatMap((owner) => owner.methods ?? []);
      const bodies = [...new Set([...crate.definitions, ...methods])].filter(hasBody);
      const faults = [
        ...faultsOf(imports, checkImport),
        ...faultsOf(bodies, (definition) => checkedBody(program, definition)),
      ];
      assert.ok(crate.definitions.length > 0);
      assert.is(faults.length, 0, `\n${faults.join("\n")}`);
    });
  }
}

test.run();
