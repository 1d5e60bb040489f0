/** The helpers that a book's own templates can call. They are those of mdBook, so that its themes work. */
import type { HelperDeclareSpec, HelperOptions } from "handlebars";
import runtime from "handlebars/runtime";
import { escapeHtml } from "../../book/escape-html.ts";
import { hrefOf } from "../../book/url-paths.ts";
import { iconSvg } from "./font-awesome.ts";

/** Handlebars passes the place of the call too, which its types leave out. */
type Call = HelperOptions & { name: string; loc: { start: { line: number } } };

/** Handlebars' own errors have this field too. */
function errorAt({ loc }: Call, message: string): Error {
  return Object.assign(new Error(message), { lineNumber: loc.start.line });
}

function helper(compute: (args: unknown[], call: Call) => unknown): (...args: unknown[]) => unknown {
  return (...args) => compute(args.slice(0, -1), args.at(-1) as Call);
}

function icon([style, name, id]: unknown[], call: Call): unknown {
  const svg = iconSvg(String(style), String(name));
  if (svg === null) throw errorAt(call, `Font Awesome has no icon \`${name}\` in the style \`${style}\``);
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
