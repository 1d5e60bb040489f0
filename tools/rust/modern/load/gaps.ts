/**
 * What the real library has and ours lacks. It must never pass for the example's error, so it is `unsupported`.
 *
 * `tools/build/list-stable-items.ts` lists the real names, a line for each module, type and trait. A `mod` line has the
 * names of types and modules, of values with `()`, and of macros with `!`. A `type` line has members, and impls such as
 * `+From<str>`, with the head of the trait's first argument unless that is the type itself, and `&` for a reference.
 */
import type { Definition, ImplDef, TraitDef } from "../hir/hir.ts";
import type { Program, TypeHead } from "../hir/program.ts";
import { lookupInModule } from "../resolve/lookup.ts";
import { createBinding, createTarget, type Module, type Namespace, type Target } from "../resolve/scopes.ts";
import { headOfNode, type ImplIndex, traitOfPath } from "./impl-index.ts";

export const STABLE_ITEMS_FILE = "stable-items.txt";

/** By the key of a type's head: the members that it lacks, and the impls as `+Trait<head>`. */
export type Gaps = Record<string, string[]>;

type Roots = ReadonlyMap<string, Module>;

function keyOf(head: TypeHead | Definition): string {
  return typeof head === "string" ? head : `${head.parent ? keyOf(head.parent) : ""}::${head.name}`;
}

function nameOf(head: TypeHead | null): string {
  return typeof head === "string" ? head : (head?.name ?? "_");
}

/** The members that any trait lacks are also listed for the head `other`. */
export function gapQueries(gaps: () => Gaps): Pick<Program, "lacksMember" | "lacksImpl"> {
  const gapsOf = (head: TypeHead): string[] =>
    typeof head === "string" || head.crate.isLibrary ? (gaps()[keyOf(head)] ?? []) : [];
  return {
    lacksMember: (head, name) => gapsOf(head).includes(name),
    lacksImpl: (trait, head, argument = null) => {
      const prefix = `+${trait.name}<`;
      const heads = trait.crate.isLibrary ? gapsOf(head).filter((gap) => gap.startsWith(prefix)) : [];
      return heads.some((gap) => argument === null || [nameOf(argument), "_"].includes(gap.slice(prefix.length, -1)));
    },
  };
}

function linesOf(list: string, keyword: string): string[][] {
  return list.split("\n").flatMap((line) => (line.startsWith(keyword) ? [line.split(" ").slice(1)] : []));
}

function findTarget(roots: Roots, path: string): Pick<Target, "def" | "module"> | null {
  const [crate = "", ...names] = path.split("::");
  const root = roots.get(crate);
  let found: Pick<Target, "def" | "module"> | null = root ? { def: root.def, module: root } : null;
  for (const name of names) found = (found?.module && lookupInModule(found.module, "type", name)?.target) ?? null;
  return found;
}

/** Enters the items that ours lacks in their modules, where a path that reaches one is unsupported. */
export function declareLackingItems(list: string, roots: Roots): void {
  for (const [path = "", ...entries] of linesOf(list, "mod")) {
    const module = findTarget(roots, path)?.module;
    for (const entry of module ? entries : []) {
      const name = entry.replace(/[!()]+$/, "");
      const namespace: Namespace = entry.endsWith("!") ? "macro" : entry.endsWith(")") ? "value" : "type";
      if (!module || lookupInModule(module, namespace, name)) continue;
      module.declared()[namespace].set(name, createBinding(createTarget("lacking", `${path}::${name}`)));
    }
  }
}

/** The impls of our library as the list writes them, by the key of their type. */
function implNames(impls: readonly ImplDef[]): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  const add = (head: TypeHead | null, trait: TraitDef, argument: TypeHead | null, prefix: string): void => {
    const known = names.get(head ? keyOf(head) : "") ?? new Set();
    names.set(head ? keyOf(head) : "", known.add(`${prefix}${trait.name}<${nameOf(argument)}>`));
  };
  for (const impl of impls) {
    const { selfType, trait: path } = impl.item();
    const trait = traitOfPath(path);
    const [written] = path?.segments.at(-1)?.args ?? [];
    const head = headOfNode(selfType);
    const referent = selfType.kind === "ref" ? headOfNode(selfType.target) : head;
    const isSelf =
      written?.kind === "path" && written.path.kind === "resolved" && written.path.resolution.kind === "self";
    const argument = written && !isSelf ? headOfNode(written) : head;
    if (trait) add(head, trait, argument, "+");
    if (trait && referent && selfType.kind === "ref") add(referent, trait, written ? argument : referent, "+&");
  }
  return names;
}

/** The compiler provides these impls, so they are in no source. */
const BUILT_IN_IMPLS = /^\+(?:Clone|Copy|Fn|FnMut|FnOnce|Send|Sync|Unpin|UnwindSafe|RefUnwindSafe)</;
const STRUCTURAL_HEADS = ["tuple", "array", "fnPointer", "pointer", "ref", "never"];

export function findGaps(list: string, roots: Roots, index: ImplIndex, impls: readonly ImplDef[]): Gaps {
  const gaps: Gaps = {};
  const ours = implNames(impls);
  const add = (key: string, gap: string): void => {
    if (!gaps[key]?.includes(gap)) gaps[key] = [...(gaps[key] ?? []), gap];
  };
  for (const [path = "", ...entries] of linesOf(list, "type")) {
    const head = path.includes("::") ? findTarget(roots, path)?.def : (path as TypeHead);
    if (!head || (typeof head !== "string" && head.kind !== "adt" && head.kind !== "trait")) continue;
    const key = keyOf(head);
    const own = typeof head === "string" ? [] : head.kind === "trait" ? head.item().members : head.item().variants;
    const members = new Set(
      [...own, ...index.inherentImpls(head).flatMap((impl) => impl.item().members)].map(({ name }) => name),
    );
    for (const entry of entries) {
      if (!entry.startsWith("+")) {
        if (!members.has(entry)) add(key, entry);
        if (!members.has(entry) && typeof head !== "string" && head.kind === "trait") add("other", entry);
        continue;
      }
      const impl = entry.endsWith(">") ? entry : `${entry}<${nameOf(head)}>`;
      const isBuiltIn =
        BUILT_IN_IMPLS.test(impl.replace("&", "")) && (STRUCTURAL_HEADS.includes(key) || !/Clone|Copy/.test(impl));
      if (!isBuiltIn && !hasImpl(ours, key, impl)) add(impl.startsWith("+&") ? "ref" : key, impl.replace("&", ""));
    }
  }
  return gaps;
}

/** An impl of ours for any argument, or for any type, covers the listed one. */
function hasImpl(ours: ReadonlyMap<string, Set<string>>, key: string, impl: string): boolean {
  const prefix = impl.slice(0, impl.indexOf("<") + 1);
  const own = [...(ours.get(key) ?? [])].filter((each) => each.startsWith(prefix));
  return own.includes(impl) || own.includes(`${prefix}_>`) || (impl.endsWith("<_>") && own.length > 0);
}
