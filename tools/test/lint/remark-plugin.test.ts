import { join } from "node:path";
import remarkProofbook from "proofbook/remark";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { fence, folderWith } from "../doc.ts";
import { EARLY } from "../site.ts";

const test = suite("remark plugin");

/** Gives the language and text of each code block afterwards. */
async function transform(value, options = {}, files = { "doc.toml": EARLY }) {
  const processor = unified()
    .use(remarkParse)
    .use(remarkProofbook, { cache: false, ...options });
  const tree = await processor.run(processor.parse(value), { value, path: join(folderWith(files), "page.mdx") });
  const blocks = [];
  visit(tree, "code", ({ lang, value }) => void blocks.push([lang, value]));
  return blocks;
}

const failureOf = (...args) =>
  transform(...args).then(
    () => assert.unreachable("it should have failed"),
    (error) => error,
  );

test("hides hidden lines, and leaves a language that a highlighter knows", async () => {
  const text = `${fence("rust,no_run", "# let x = 1;", "log(error, x);")}Text\n\n    # let y = 2;\n    assert y == 2;\n\n${fence("python", "# comment")}`;
  assert.equal(await transform(text), [
    ["rust", "log(error, x);"],
    ["rust", "assert y == 2;"],
    ["python", "# comment"],
  ]);
});

test("fails at the line of a failing example, also inside a list", async () => {
  const error = await failureOf("# Title\n\n- item\n\n  ```\n  let x = 1;\n  assert x == 2;\n  ```\n");
  assert.equal([error.fatal, error.line], [true, 7]);
  assert.match(error.message, "page.mdx:7:");
});

test("checks output blocks, and takes the edition from its options", async () => {
  const example = fence("rust", 'io::println("a");');
  assert.equal((await transform(example + fence("output", "a"), { edition: "2012-07" }, {}))[1], ["text", "a"]);
  assert.match((await failureOf(example + fence("output", "b"))).message, "- b");
});

test("with `test: false` it only hides", async () => {
  assert.equal(await transform(fence("rust", "# hidden", "fail;"), { test: false }), [["rust", "fail;"]]);
});

test("several files can be processed at once", async () => {
  const processor = unified().use(remarkParse).use(remarkProofbook, { cache: false, edition: "2012-07" });
  const texts = ["assert true;", "assert false;", "assert 1 < 2;"].map((code) => fence("rust", code));
  const results = await Promise.allSettled(texts.map((text) => processor.run(processor.parse(text))));
  assert.equal(
    results.map(({ status }) => status),
    ["fulfilled", "rejected", "fulfilled"],
  );
});

test.run();
