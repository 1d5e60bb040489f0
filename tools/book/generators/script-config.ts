/** The configurations of VitePress and Docusaurus are programs. They are not run: only plain strings are read from them. */
import { join, resolve } from "node:path";
import { DOLLARS } from "../settings/math.ts";
import { directionOf, type Settings } from "../settings/settings.ts";
import { type Reading, readText } from "../text/read-text.ts";
import type { GeneratorConfig } from "./config-files.ts";

/** Of the properties with this name, the one that is indented least, as those of the site itself are. */
function stringOf(script: string, name: string): string | null {
  const matches = [
    ...script.matchAll(new RegExp(`^([ \\t]*)(?:.*?[{,]\\s*)??["']?${name}["']?:\\s*(["'])(.*?)\\2`, "gm")),
  ];
  const [first] = matches.sort((left, right) => (left[1]?.length ?? 0) - (right[1]?.length ?? 0));
  return first?.[3] ?? null;
}

/** The pages that a VitePress sidebar links to, in its order. A `base` holds for the links after it. */
function sidebarLinks(script: string): string[] {
  const bases = [""];
  const sidebar = script.slice(Math.max(0, script.search(/\bsidebar/)));
  return [...sidebar.matchAll(/\b(base|link)["']?:\s*(["'])(.*?)\2/g)].flatMap(([, key, , value = ""]) => {
    if (key === "link") return bases.map((base) => base + value);
    bases.unshift(value);
    return [];
  });
}

export function readScriptConfig(
  reading: Reading,
  { generator, folder, file }: GeneratorConfig,
  base: Settings,
): Settings {
  const script = ((file && readText(reading, file)) ?? "").replace(/^\s*\/\/.*/gm, "");
  const isVitePress = generator === "vitepress";
  const source = resolve(folder, isVitePress ? (stringOf(script, "srcDir") ?? ".") : "docs");
  const language = stringOf(script, isVitePress ? "lang" : "defaultLocale") ?? base.site.language;
  return {
    ...base,
    generator,
    title: stringOf(script, "title"),
    source,
    pageOrder: isVitePress ? sidebarLinks(script) : [],
    publicFolder: isVitePress ? join(source, "public") : join(folder, "static"),
    math: /\bmath:\s*(?:true|\{)|remark-math|markdown-it-(?:mathjax|katex)/.test(script) ? DOLLARS : [],
    site: {
      ...base.site,
      description: stringOf(script, isVitePress ? "description" : "tagline"),
      language,
      direction: directionOf(language),
    },
  };
}
