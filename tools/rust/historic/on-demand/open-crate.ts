/** Opens a library crate without reading any more of it than its first file. */
import { present } from "../diagnostics/errors.ts";
import type { Catalogue, Crate, ItemDefinition } from "../resolve/definitions.ts";
import { linkCrate } from "../resolve/resolve-crate.ts";
import { type CrateIndex, entryOf, type Reference, ROOT_PART } from "./crate-index.ts";
import { type CrateSource, createLoader, type Loader, loadPart } from "./parts.ts";

export function openCrate(source: CrateSource, index: CrateIndex): Crate {
  const loader = createLoader(source, index);
  loadPart(loader, ROOT_PART);
  linkCrate(loader.crate, source.resolution);
  loader.crate.catalogue = catalogueOf(loader);
  return loader.crate;
}

function catalogueOf(loader: Loader): Catalogue {
  const { languageItems, traits, impls } = loader.index;
  const follow = ([part, position]: Reference): ItemDefinition =>
    present(loadPart(loader, part).definitions[position], "a definition that the library's index lists");
  return {
    languageItem: (name) => {
      const reference = entryOf(languageItems, name);
      return reference ? follow(reference) : null;
    },
    traitsWithMethod: (name) => (entryOf(traits, name) ?? []).map(follow).filter((item) => item.kind === "trait"),
    implementedTraits: () => Object.keys(impls),
    impls: (trait, heads) => {
      const byHead = entryOf(impls, trait) ?? {};
      const references = (heads ?? Object.keys(byHead)).flatMap((head) => entryOf(byHead, head) ?? []);
      return references.map(follow).filter((item) => item.kind === "impl");
    },
  };
}
