import { once } from "node:events";
import { readFileSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { createServer, get as httpGet } from "node:http";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { doc, fence, folderWith, writeFiles } from "../doc.ts";
import { EARLY, eventually, whileServing } from "../site.ts";

const test = suite("doc serve");
const BOOK = { "index.md": "# Book\n", "a.md": "# A\n" };

/** Sends the path as it is, which `fetch` would tidy. */
async function statusOf(url, path, headers = {}) {
  const [response] = await once(httpGet(url, { path, headers }), "response");
  response.resume();
  return response.statusCode;
}

test("follows saves by rename, and added and deleted chapters", () =>
  whileServing(BOOK, [], async ({ book, url, shows }) => {
    for (const text of ["Once", "Twice"]) {
      writeFiles(book, { ".a.md.swp": `# ${text}\n` });
      renameSync(join(book, ".a.md.swp"), join(book, "a.md"));
      await shows("a.html", text);
    }
    writeFiles(book, { "new/deep/b.md": "# Added\n" });
    await shows("new/deep/b.html", "Added");
    writeFiles(book, { "new/deep/b.md": "# Edited\n" });
    await shows("index.html", "Edited");
    rmSync(join(book, "a.md"));
    await eventually(async () => (await statusOf(url, "/a.html")) === 404);
  }));

test("loses no save in a folder that has only just arrived", () =>
  whileServing(BOOK, [], async ({ book, shows }) => {
    // A folder that takes long to list leaves the widest gap between its arrival and its watch.
    const clutter = Object.fromEntries(Array.from({ length: 3000 }, (_, index) => [`.${index}`, ""]));
    for (const pause of [0, 20, 60]) {
      renameSync(folderWith({ ...clutter, "a.md": "first" }), join(book, `after-${pause}`));
      await shows(`after-${pause}/a.html`, "first");
      await sleep(pause);
      writeFiles(book, { [`after-${pause}/a.md`]: "the second" });
      await shows(`after-${pause}/a.html`, "the second");
    }
  }));

test("follows a folder that is deleted and at once made again", () =>
  whileServing({ ...BOOK, "part/a.md": "" }, [], async ({ book, shows }) => {
    for (const round of ["one", "and two", "then three"]) {
      rmSync(join(book, "part"), { recursive: true });
      writeFiles(book, { "part/a.md": `made ${round}` });
      await shows("part/a.html", `made ${round}`);
      await sleep(200);
      writeFiles(book, { "part/a.md": `edited ${round}` });
      await shows("part/a.html", `edited ${round}`);
    }
  }));

test("follows included files, settings and a theme that appears", () =>
  whileServing(
    { "doc/index.md": "{{#include ../code/part.txt}}", "code/part.txt": "old" },
    ["doc"],
    async ({ book, shows }) => {
      writeFiles(book, { "code/part.txt": "newly included" });
      await shows("", "newly included");
      writeFiles(book, { "doc/doc.toml": 'title = "Retitled"' });
      await shows("", "Retitled");
      writeFiles(book, { "doc/theme/header.hbs": "Banner" });
      await shows("", "Banner");
      writeFiles(book, { "doc/theme/header.hbs": "{{" });
      await shows("", "this template is broken");
      writeFiles(book, { "doc/theme/header.hbs": "Mended" });
      await shows("", "Mended");
    },
  ));

test("follows a chapter that is a link, and a folder that is replaced", () => {
  const files = { "doc/index.md": "{{#include ../code/part.txt}}", "code/part.txt": "", "notes/a.md": "first" };
  return whileServing(files, ["doc"], async ({ book, shows }) => {
    symlinkSync(join(book, "notes/a.md"), join(book, "doc/a.md"));
    await shows("a.html", "first");
    for (const text of ["second", "third"]) {
      writeFiles(book, { "notes/a.md": text });
      await shows("a.html", text);
    }
    rmSync(join(book, "code"), { recursive: true });
    for (const text of ["restored", "edited again"]) {
      writeFiles(book, { "code/part.txt": text });
      await shows("", text);
      await sleep(200);
    }
  });
});

test("survives broken settings, at the start and later", () =>
  whileServing({ ...BOOK, "doc.toml": "title = " }, [], async ({ book, get, shows, output }) => {
    assert.match(await get("a.html"), "doc.toml:1:");
    writeFiles(book, { "doc.toml": 'title = "Good"' });
    await shows("a.html", "A · Good");
    writeFiles(book, { "doc.toml": "\ntitel = 1" });
    await eventually(() => output().includes("doc.toml:2:"));
    assert.match(await get("a.html"), "A · Good");
    writeFiles(book, { "doc.toml": 'title = "Better"' });
    await shows("a.html", "A · Better");
  }));

test("recovers when a file that the settings name appears in a new folder", () => {
  const files = {
    "book.toml": '[output.html]\nadditional-css = ["styles/extra.css"]',
    "src/SUMMARY.md": "- [A](a.md)",
    "src/a.md": "# Mended",
  };
  return whileServing(files, [], async ({ book, get, shows }) => {
    assert.match(await get("a.html"), "does not exist");
    writeFiles(book, { "styles/other.css": "" });
    await sleep(200);
    writeFiles(book, { "styles/extra.css": "" });
    await shows("a.html", "Mended");
  });
});

test("shows a failing example's error in place, and follows it when it moves", () =>
  whileServing({ "doc.toml": EARLY, "a.md": fence("", "let x = nowhere;") }, [], async ({ book, shows, output }) => {
    await shows("a.html", "a.md:2:9: error");
    await eventually(() => output().includes("a.md:2:9: error"));
    writeFiles(book, { "a.md": `# Title\n\n${fence("", "let x = nowhere;")}` });
    await shows("a.html", "a.md:4:9: error");
    writeFiles(book, { "a.md": fence("", "let x = 1;") });
    await shows("a.html", ">Tested<");
    writeFiles(book, { "a.md": fence("", "let x = 1;") + fence("output", "something") });
    await shows("a.html", ">Failed<");
  }));

test("tests again only the examples that changed", async () => {
  const log = join(folderWith(), "log");
  const example = (word) =>
    fence("js", `(await import("node:fs")).appendFileSync(${JSON.stringify(log)}, "${word} ");`);
  await whileServing(
    { "a.md": example("kept") + example("old") },
    ["--run", "js", "--no-cache"],
    async ({ book, get }) => {
      const isSettled = async (word) =>
        /^(?!.*Testing…).*Tested/s.test(await get("a.html")) && readFileSync(log, "utf8").includes(word);
      await eventually(() => isSettled("old"));
      writeFiles(book, { "a.md": `# Moved\n\n${example("kept")}${example("new")}` });
      await eventually(() => isSettled("new"));
      assert.equal(readFileSync(log, "utf8").trim().split(" ").sort(), ["kept", "new", "old"]);
    },
  );
});

test("opens one chapter within its book, without waiting for the others", () => {
  const files = {
    "doc/doc.toml": `${EARLY}timeout = 600`,
    "doc/a.md": fence("", "loop { }"),
    "doc/func.md": fence("", "assert true;"),
  };
  return whileServing(files, ["doc/func.md", "--jobs", "1"], async ({ url, get, shows }) => {
    assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/func\.html$/);
    await shows("func.html", ">Tested<");
    assert.match(await get("func.html"), 'rel="prev" href="a.html"');
  });
});

test("takes another port when its own is busy", async () => {
  const other = createServer().listen(0, "127.0.0.1");
  await once(other, "listening");
  const { port } = other.address();
  await whileServing(BOOK, ["--port", String(port)], async ({ url, get, output }) => {
    assert.is.not(new URL(url).port, String(port));
    assert.match(await get("a.html"), "<title>A");
    assert.match(output(), `port ${port} is in use`);
  }).finally(() => other.close());
});

test("checks the Host header, and serves nothing outside the site", () => {
  const files = {
    "secret.txt": "",
    "book/book.toml": "",
    "book/src/SUMMARY.md": "- [A](a.md)",
    "book/src/a.md": "",
    "book/src/.env": "",
  };
  return whileServing(files, ["book"], async ({ book, url }) => {
    symlinkSync(join(book, "secret.txt"), join(book, "book/src/link.txt"));
    writeFiles(book, { "book/src/public.txt": "" });
    await eventually(async () => (await statusOf(url, "/public.txt")) === 200);
    assert.is(await statusOf(url, "/a.html", { host: "localhost:1234" }), 200);
    assert.is(await statusOf(url, "/a.html", { host: "localhost.example.com" }), 403);
    for (const path of [
      "/../../secret.txt",
      "/..%2f..%2fsecret.txt",
      "/link.txt",
      "/.env",
      "/a.md",
      "/%",
      "//",
      "/%00",
    ]) {
      assert.is(await statusOf(url, path), 404, path);
    }
  });
});

test("a wrong path or flag ends it with status 2", () => {
  const book = folderWith(BOOK);
  for (const args of [["nowhere"], ["--edition", "1999"], ["--port", "70000"]])
    assert.is(doc(book, ["serve", ...args]).status, 2);
});

test.run();
