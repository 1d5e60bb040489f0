/** mdBook fills in `{{ resource "fonts/a.woff2" }}` in a theme's styles and scripts too. */
import { readFileSync } from "node:fs";
import { urlFrom } from "../../book/url-paths.ts";
import type { SiteFile } from "../site-files.ts";

const RESOURCE = /\{\{\s*resource\s+"([^"]+)"\s*\}\}/g;

/** The file for `address`, if it has such a call. `addressOf` says where a named file lies in the site. */
export function withResources(address: string, path: string, addressOf: (name: string) => string): SiteFile | null {
  if (!/\.(?:css|js)$/.test(address)) return null;
  const render = (): string[] => [
    readFileSync(path, "utf8").replace(RESOURCE, (_, name: string) => urlFrom(address, addressOf(name))),
  ];
  return readFileSync(path, "utf8").search(RESOURCE) < 0 ? null : { kind: "text", render };
}
