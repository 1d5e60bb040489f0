import { test } from "uvu";
import * as assert from "uvu/assert";
import { bookOf, mdBookFiles, refuses, said } from "./load.ts";

const MISTAKES = [
  ['title = "a"\nediton = "2021"', /^doc.toml:2:1: .*`editon`; did you mean `edition`/],
  ['[site]\nsearch = true\n\n[languages.ruby]\ncomand = "ruby"', /^doc.toml:5:1: .*did you mean `command`/],
  ['[site]\n\nedition = "2021"', /^doc.toml:3:1: .*belongs at the top/],
  ['\ntimeout = "soon"', /^doc.toml:2:1: .*`timeout` must be a number/],
  ["timeout = 0", /above 0/],
  ['[site]\nscheme = "blue"', /^doc.toml:2:1: .*"light" or "dark"/],
  ['\n\nedition = "2099"', /^doc.toml:3:1: .*no edition `2099`/],
  ['run = ["pyton"]', /did you mean `python`/],
  ['a = 1\ntitle = "open', /^doc.toml:2:\d+: .*not valid TOML/],
  ["title = “a”", /curly quote/],
  ["constructor = 1", /unknown setting `constructor`/],
];

for (const [toml, message] of MISTAKES) {
  test(`doc.toml is refused: ${JSON.stringify(toml)}`, () =>
    refuses({ "doc.toml": toml, "a.md": "" }, "UsageError", message));
}

test("book.toml is mapped, and each setting or preprocessor that we lack gets one warning", () => {
  const toml = `[book]
title = "T"
language = "he"
[output.html]
additional-css = ["a.css"]
no-section-label = true
[output.html.redirect]
"/old.html" = "a.html"
[output.html.code.hidelines]
py = "~"
[preprocessor.toc]
command = "x"
renderer = ["html"]
`;
  const { settings, warnings, layout } = bookOf(mdBookFiles("", { "book.toml": toml }));
  assert.equal([layout, settings.title, settings.site.direction, settings.site.css], ["mdbook", "T", "rtl", ["a.css"]]);
  assert.equal(settings.site.redirects, { "/old.html": "a.html" });
  assert.is(settings.languages.get("python").hiddenPrefix, "~");
  assert.match(said(warnings), /^book.toml:6: .*no-section-label.*\nbook.toml:11: the preprocessor `toc`.*$/);
});

test("doc.toml outranks book.toml, and a flag both", () => {
  const files = mdBookFiles("", {
    "book.toml": '[book]\ntitle = "T"\n[rust]\nedition = "2018"',
    "doc.toml": 'edition = 2021\nrun = ["js"]',
  });
  const { settings } = bookOf(files);
  assert.equal([settings.title, settings.edition, settings.run], ["T", "2021", ["javascript"]]);
  const flagged = bookOf(files, { edition: "2024", run: ["py"] }).settings;
  assert.equal([flagged.edition, flagged.run], ["2024", ["javascript", "python"]]);
});

test.run();
