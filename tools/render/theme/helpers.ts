/** The helpers that a book's own templates can call. They are those of mdBook, so that its themes work. */
import { readFileSync } from "node:fs";
import type { HelperDeclareSpec, HelperOptions } from "handlebars";
import runtime from "handlebars/runtime";
import { escapeHtml } from "../../book/escape-html.ts";
import { hrefOf } from "../../book/url-paths.ts";
import { lazy } from "../../collections/lazy.ts";
import { distPath } from "../../installation.ts";

/** By style, then by name: the icon's width, height and path. */
export type IconSets = Record<string, Record<string, [number, number, string]>>;

/** Handlebars passes the place of the call too, which its types leave out. */
type Call = HelperOptions & { name: string; loc: { start: { line: number } } };

const iconSets = lazy((): IconSets => JSON.parse(readFileSync(distPath("theme", "font-awesome.json"), "utf8")));

const ICON_CREDIT = "<!--! Font Awesome Free - https://fontawesome.com/license/free (CC BY 4.0) -->";

/** Handlebars' own errors have this field too. */
function errorAt({ loc }: Call, message: string): Error {
  return Object.assign(new Error(message), { lineNumber: loc.start.line });
}

function helper(compute: (args: unknown[], call: Call) => unknown): (...args: unknown[]) => unknown {
  return (...args) => compute(args.slice(0, -1), args.at(-1) as Call);
}

function icon([style, name, id]: unknown[], call: Call): unknown {
  const styles = new Map([
    ["fas", "solid"],
    ["far", "regular"],
    ["fab", "brands"],
  ]);
  const set = iconSets()[styles.get(String(style)) ?? String(style)];
  const found = set?.[String(name).replace(/^fa[bsr]?-/, "")];
  if (!Array.isArray(found)) throw errorAt(call, `Font Awesome has no icon \`${name}\` in the style \`${style}\``);
  const [width, height, path] = found;
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${ICON_CREDIT}<path d="${path}"/></svg>`;
  return new runtime.SafeString(`<span class="fa-svg"${id ? ` id="${escapeHtml(String(id))}"` : ""}>${svg}</span>`);
}

/** A name alone is a value that the page lacks, and is empty. With arguments it can only be a helper. */
function missingHelper(args: unknown[], call: Call): undefined {
  if (args.length > 0) throw errorAt(call, `there is no helper \`${call.name}\``);
}

function lengthOf(value: unknown): number {
  if (typeof value === "string") return value.length;
  return typeof value === "object" && value !== null ? Object.keys(value).length : 0;
}

/** `addressOf` says where a file that `resource` names lies in the site. */
export function templateHelpers(addressOf: (name: string) => string): HelperDeclareSpec {
  return {
    eq: helper(([left, right]) => left === right),
    ne: helper(([left, right]) => left !== right),
    gt: helper(([left, right]) => Number(left) > Number(right)),
    gte: helper(([left, right]) => Number(left) >= Number(right)),
    lt: helper(([left, right]) => Number(left) < Number(right)),
    lte: helper(([left, right]) => Number(left) <= Number(right)),
    and: helper((args) => args.every(Boolean)),
    or: helper((args) => args.some(Boolean)),
    not: helper(([value]) => !value),
    len: helper(([value]) => lengthOf(value)),
    fa: helper(icon),
    resource: helper(([name], { data }) => `${data.root.root ?? ""}${hrefOf(addressOf(String(name)))}`),
    helperMissing: helper(missingHelper),
  };
}
