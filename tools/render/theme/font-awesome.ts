/** Font Awesome's icons as inline drawings, for mdBook's `fa` helper and its `<i class="fa fa-eye"></i>`. */
import { readFileSync } from "node:fs";
import { lazy } from "../../collections/lazy.ts";
import { distPath } from "../../installation.ts";

/** By style, then by name: the icon's width, height and path. */
export type IconSets = Record<string, Record<string, [number, number, string]>>;

const iconSets = lazy((): IconSets => JSON.parse(readFileSync(distPath("theme", "font-awesome.json"), "utf8")));

const ICON_CREDIT = "<!--! Font Awesome Free - https://fontawesome.com/license/free (CC BY 4.0) -->";

const STYLES = new Map([
  ["fas", "solid"],
  ["far", "regular"],
  ["fab", "brands"],
]);

/** Null if the style has no such icon. */
export function iconSvg(style: string, name: string): string | null {
  const found = iconSets()[STYLES.get(style) ?? style.replace(/^fa-/, "")]?.[name.replace(/^fa[bsr]?-/, "")];
  if (!Array.isArray(found)) return null;
  const [width, height, path] = found;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}">${ICON_CREDIT}<path d="${path}"/></svg>`;
}

const EMPTY_ICON = /<i(\s[^<>]*?)?\sclass=(["'])([^"']*\bfa-[^"']*)\2([^<>]*)><\/i>/g;
const STYLE_CLASS = /^fa(?:[srb]|-solid|-regular|-brands)$/;

/** Version 4, which older books were written for, has no styles, and ends the name of an outline in `-o`. */
function svgForClasses(classes: string[]): string | undefined {
  const styles = [...classes.filter((name) => STYLE_CLASS.test(name)), "regular", "solid", "brands"];
  const names = classes.filter((name) => name.startsWith("fa-") && !STYLE_CLASS.test(name));
  return styles.flatMap((style) => names.flatMap((name) => iconSvg(style, name.replace(/-o$/, "")) ?? []))[0];
}

export function withIcons(html: string): string {
  if (!html.includes("></i>")) return html;
  return html.replace(EMPTY_ICON, (whole, before: string | undefined, _, classes: string, after: string) => {
    const svg = svgForClasses(classes.split(/\s+/));
    const others = classes.split(/\s+/).filter((name) => !/^fa(?:[srb]?$|-)/.test(name));
    return svg === undefined
      ? whole
      : `<span${before ?? ""} class="${["fa-svg", ...others].join(" ")}"${after}>${svg}</span>`;
  });
}
