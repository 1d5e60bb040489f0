import { test } from "uvu";
import * as assert from "uvu/assert";
import { BookError, createTester, describeFailure, findExamples, loadBook, testBook, UsageError } from "../index.ts";
import { fence, folderWith } from "./doc.ts";

const OPTIONS = { run: ["shell"], cache: false };

test("testBook gives the verdicts, and is not ok for a failure or for no example", async () => {
  const folder = folderWith({ "a.md": fence("sh", "true") + fence("sh", "false") });
  const { ok, summary, verdicts } = await testBook(folder, OPTIONS);
  assert.equal([ok, summary], [false, { passed: 1, failed: 1, ignored: 0 }]);
  assert.match(describeFailure(verdicts[1]), /^a.md:6:1: error: /);
  assert.is((await testBook(folder, { ...OPTIONS, filter: "a.md:1" })).ok, true);
  assert.is((await testBook(folder, { cache: false })).ok, false);
});

test("a broken book throws, or keeps its errors and is not ok", async () => {
  const folder = folderWith({ "a.md": `{{#include gone}}\n\n${fence("sh", "true")}` });
  assert.throws(
    () => loadBook(folder),
    (error) => error instanceof BookError && error.problems[0].place.line === 1,
  );
  assert.is((await testBook(loadBook(folder, { ...OPTIONS, keepGoing: true }), OPTIONS)).ok, false);
});

test("options that would hang or test nothing are refused", async () => {
  const folder = folderWith({ "a.md": fence("sh", "false") });
  const shards = [0, 3, 1.5].map((index) => ({ shard: { index, count: 2 } }));
  for (const wrong of [{ jobs: 0 }, { timeoutSeconds: Number.NaN }, ...shards]) {
    const result = await testBook(folder, { ...OPTIONS, ...wrong }).catch((error) => error);
    assert.instance(result, UsageError, JSON.stringify(wrong));
  }
});

test("one tester serves many books, also ones that exist only as text", async () => {
  const tester = createTester({ cache: false });
  const statusOf = async (code) => {
    const book = loadBook(`${folderWith()}/unsaved.md`, { text: fence("", code), edition: "2012-07" });
    return (await tester.test(book, findExamples(book)))[0].status;
  };
  try {
    assert.equal([await statusOf("assert true;"), await statusOf("assert false;")], ["passed", "failed"]);
  } finally {
    tester.close();
  }
});

test.run();
