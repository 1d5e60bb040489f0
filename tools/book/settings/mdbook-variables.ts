/** `MDBOOK_OUTPUT__HTML__SITE_URL` and its kin outrank book.toml, as in mdBook. Translations are built that way. */
import type { TomlOverride } from "./toml-file.ts";

/** Other names, such as `MDBOOK_VERSION`, are left to the user's own scripts. */
const VARIABLE = /^MDBOOK_((?:BOOK|BUILD|RUST|OUTPUT|PREPROCESSOR)(?:__.+)?)$/i;

function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/** In the order of their names, so that a table comes before its keys. */
export function mdBookVariables(): TomlOverride[] {
  return Object.keys(process.env)
    .sort()
    .flatMap((name) => {
      const keys = VARIABLE.exec(name)?.[1]?.toLowerCase().split("__");
      const value = jsonOrText(process.env[name] ?? "");
      return keys ? [{ name, keys: keys.map((key) => key.replaceAll("_", "-")), value }] : [];
    });
}
