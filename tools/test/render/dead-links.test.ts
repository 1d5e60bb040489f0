import { test } from "uvu";
import * as assert from "uvu/assert";
import { doc, folderWith } from "../doc.ts";
import { built } from "../site.ts";

const BOOK = {
  "a.md": [
    "# A\n\n[fine](b.md#here), [away](https://example.com/x), [beyond](../std/index.html)\nand [gone](missing.md)\n",
    "![picture](lost.png)\n",
    "| [anchor](b.md#nowhere) |\n| --- |\n",
    '<div>\n<img src="absent.svg">\n</div>\n',
    "{{#include part.txt}}\n",
  ].join("\n"),
  "b.md": "# B\n\n## Here\n",
  "part.txt": "Text\n\n[included](void.md)\n",
};

test("a build warns of each dead link and missing image, at its line", () => {
  const places = [...built(BOOK).stderr.matchAll(/^(\S+?:\d+):\d+: warning: .*?`(.+?)`/gm)].map(
    ([, place, target]) => `${place} ${target}`,
  );
  assert.equal(places, [
    "a.md:4 missing.md",
    "a.md:6 lost.png",
    "a.md:8 #nowhere",
    "a.md:12 absent.svg",
    "part.txt:3 void.md",
  ]);
});

test("with --strict they fail the build", () => {
  assert.is(doc(folderWith(BOOK), ["build", ".", "--out", folderWith(), "--strict"]).status, 1);
});

test.run();
