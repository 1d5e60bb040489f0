import { readFileSync } from "node:fs";
import type { Plugin } from "esbuild";

/** `_defineProperty(this, "level", 0)`, perhaps with a comment before the name. */
const FIELD_BY_HELPER = /_defineProperty\(\s*this,\s*(?:\/\*(?:[^*]|\*(?!\/))*\*\/\s*)?"(\w+)",\s*([^\s(),]+)\s*\)/g;

/**
 * markdown-it is published with its class fields compiled to calls of a helper, which V8 cannot make fast, and a book
 * has tens of thousands of tokens. This turns the calls back into assignments.
 */
export const plainClassFields: Plugin = {
  name: "plain-class-fields",
  setup: (bundler) => {
    bundler.onLoad({ filter: /[\\/]markdown-it\.mjs$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace(FIELD_BY_HELPER, "this.$1 = $2"),
    }));
  },
};
