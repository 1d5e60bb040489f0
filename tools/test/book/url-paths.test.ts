import { posix } from "node:path";
import fc from "fast-check";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { nameBeside, urlFrom } from "../../book/url-paths.ts";
import { SEEDED } from "./load.ts";

const MANY = { ...SEEDED, numRuns: 3000 };
const joined = (pieces, maxLength, separator = "") =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((drawn) => drawn.join(separator));

test("links are resolved and written as Node's path functions would", () => {
  const address = joined(["a/", "ab/", "b/"], 4).map((folder) => `${folder}a.html`);
  fc.assert(
    fc.property(address, address, joined(["a", "b.md", ".", "..", ".a"], 4, "/"), (from, to, path) => {
      assert.is(urlFrom(from, to), posix.relative(`/${posix.dirname(from)}`, `/${to}`));
      assert.is(nameBeside(from, path), posix.join(posix.dirname(from), path));
    }),
    MANY,
  );
});

test.run();
