/**
 * Writes the list of the real library's stable names, from the documentation that comes with the rustc on the PATH.
 * The bundled compiler calls what is in the list and not in our library unsupported. Run it after a change of Rust's
 * version: `npx tsx tools/build/list-stable-items.ts`. `load/gaps.ts` describes the format.
 */
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../installation.ts";
import { STABLE_ITEMS_FILE } from "../rust/modern/load/gaps.ts";

const DOCS = join(execFileSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).trim(), "share/doc/rust/html");

const NAME_SUFFIXES: Record<string, string> = {
  macro: "!",
  derive: "!",
  attr: "!",
  fn: "()",
  constant: "()",
  static: "()",
};
const HEADS_OF_PAGES: Record<string, string> = { reference: "ref", fn: "fnPointer", unit: "tuple" };
/** Modules left out of the list: they have thousands of names, none of which the bundled compiler can run. */
const UNLISTED_MODULES = /::arch$|::os::(?:windows|wasi|darwin|wasip2)$/;

interface Entry {
  kind: string;
  name: string;
  /** Null for a re-export. */
  page: string | null;
}

const readPage = (path: string): string => readFileSync(join(DOCS, path), "utf8");

function entriesOf(html: string): Entry[] {
  return html.split("<dt").flatMap((row): Entry[] => {
    const term = row.slice(0, row.indexOf("</dt>"));
    const [, kind, page] = /<a class="(\w+)" href="([^"]+)"/.exec(term) ?? [];
    const reexport = /^ id="reexport\.(\w+)/.exec(term)?.[1];
    const name = reexport ?? /^(?:\w+\.)?(\w+)(?:\.html|\/index\.html)$/.exec(page ?? "")?.[1];
    if (!kind || !page || !name || kind === "keyword" || term.includes("stab unstable")) return [];
    return [{ kind, name, page: reexport ? null : page }];
  });
}

function sections(html: string, ids: RegExp): string {
  return html
    .split("<h2 id=")
    .filter((section) => ids.test(section))
    .join("");
}

function membersOf(html: string, name: string): string[] {
  const own = sections(html, /^"(?:implementations|variants|required-[\w-]+|provided-[\w-]+)"/);
  // The page of a slice or trait also shows the methods of a box around it.
  const blocks = own.split('<section id="impl-').filter((block) => name === "Box" || !block.startsWith("Box%3C"));
  const members = blocks
    .join("")
    .matchAll(/<section id="(?:\w*method|associated\w+|variant)\.(\w+)[^"]*".*?<\/section>(?=(.{0,200}))/gs);
  return [...members].flatMap(([, member, after]) =>
    member && !/^[^§]*?class="item-info">.*stab unstable/s.test(after ?? "") ? [member] : [],
  );
}

/** The name under which `gaps.ts` knows the outermost constructor of a type, from its text. */
function headName(type: string): string {
  if (/^[A-Z]\d?$|::/.test(type.replace(/<.*/, ""))) return "_";
  if (type.startsWith("[")) return /; \w+\]$/.test(type) ? "array" : "slice";
  const marks: Record<string, string> = { "&": "ref", "*": "pointer", "(": "tuple", "!": "never" };
  return marks[type.charAt(0)] ?? /^(?:dyn )?(\w+)/.exec(type)?.[1] ?? "_";
}

function withoutTags(html: string): string {
  return html
    .replace(/<[^>]*>/g, "")
    .replaceAll("&lt;", "<")
    .replaceAll("&gt;", ">")
    .replaceAll("&amp;", "&");
}

function withoutGenerics(header: string): string {
  let depth = 0;
  for (let index = "impl".length; index < header.length; index++) {
    if (header[index] === "<") depth++;
    else if (header[index] === ">" && header[index - 1] !== "-") depth--;
    else if (depth === 0) return header.slice(index + 1);
  }
  return header;
}

function implsOf(html: string, own: string, stableNames: ReadonlySet<string>): string[] {
  const headers = sections(html, /^"trait-implementations(?:-1)?"/).matchAll(
    /<h3 class="code-header">(.*?)(?:<div class="where">|<\/h3>)/gs,
  );
  return [...headers].flatMap(([, header = ""]) => {
    const text = withoutGenerics(withoutTags(header));
    const [, trait = "", argument, selfType = ""] = /^(\w+)(?:<(.*)>)? for (.*)$/s.exec(text) ?? [];
    const isStable = (text.match(/\b(?:[A-Z][a-z]\w*|f16|f128)\b/g) ?? []).every((name) => stableNames.has(name));
    const referent = own === "ref" ? selfType : selfType.replace(/^&(?:'\w+ )?(?:mut )?/, "");
    if (!trait || trait === "Drop" || !isStable || headName(referent) !== own) return [];
    const head = argument === undefined || argument.startsWith("'") ? own : headName(argument);
    return [`+${referent === selfType ? "" : "&"}${trait}${head === own ? "" : `<${head}>`}`];
  });
}

function listStableItems(): string[] {
  const lines: string[] = [];
  const owners: { path: string; name: string; page: string }[] = [];
  const stableNames = new Set<string>();
  const modules = ["core", "alloc", "std"];
  for (const module of modules) {
    const folder = module.replaceAll("::", "/");
    const entries = entriesOf(readPage(`${folder}/index.html`));
    const names = entries
      .filter(({ kind }) => kind !== "primitive")
      .map(({ kind, name }) => name + (NAME_SUFFIXES[kind] ?? ""));
    lines.push(`mod ${module} ${[...new Set(names)].join(" ")}`);
    for (const { kind, name, page } of entries) {
      const path = `${module}::${name}`;
      if (page) stableNames.add(name);
      if (page && kind === "mod" && !UNLISTED_MODULES.test(path) && name !== "prelude") modules.push(path);
      if (!page || !module.startsWith("std") || !["struct", "enum", "union", "trait", "primitive"].includes(kind))
        continue;
      const head = kind === "primitive" ? (HEADS_OF_PAGES[name] ?? name) : name;
      owners.push({ path: kind === "primitive" ? head : path, name: head, page: `${folder}/${page}` });
    }
  }
  for (const { path, name, page } of owners) {
    const html = readPage(page);
    lines.push(
      `type ${path} ${[...new Set([...membersOf(html, name), ...implsOf(html, name, stableNames)])].join(" ")}`,
    );
  }
  return lines.map((line) => line.trimEnd());
}

writeFileSync(join(packageRoot, "tools/rust/modern/library", STABLE_ITEMS_FILE), `${listStableItems().join("\n")}\n`);
