/** Installs the package as its users do, in empty folders, and uses it. It needs the registry, so only CI runs it. */
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { packageRoot } from "../../installation.ts";
import { folderWith } from "../doc.ts";

const PROGRAM = `import { buildBook, loadBook, type TestReport, testBook } from "proofbook";
import remarkProofbook from "proofbook/remark";

const report: TestReport = await testBook(loadBook("book"), { cache: false });
// @ts-expect-error The types are real, so a misuse is an error.
report.summary.passed satisfies string;
console.log(report.ok, report.summary.passed, typeof buildBook, typeof remarkProofbook);
`;

const env = { ...process.env, PROOFBOOK_CACHE: folderWith() };
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: "pipe" });

/** What is committed, with nothing installed or built. */
function freshClone() {
  const clone = folderWith();
  run(clone, "git", "clone", "--quiet", packageRoot, ".");
  return clone;
}

const SOURCES = {
  "a tarball": () => {
    const clone = freshClone();
    run(clone, "npm", "pack");
    return join(
      clone,
      readdirSync(clone).find((name) => name.endsWith(".tgz")),
    );
  },
  "a git URL": () => `git+${pathToFileURL(freshClone())}`,
};

async function servedPage(folder, command) {
  const server = spawn(command, ["serve", "book", "--port", "0"], { cwd: folder, env });
  const exit = once(server, "exit");
  try {
    let printed = "";
    for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
      printed += chunk;
      const url = /http:\/\/127\.0\.0\.1:\d+\//.exec(printed)?.[0];
      if (url) return await (await fetch(`${url}first-steps.html`)).text();
    }
    return printed;
  } finally {
    server.kill();
    await exit;
  }
}

for (const [name, source] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the commands and the typed library work`, async () => {
    const folder = folderWith({ "package.json": '{ "type": "module" }', "use.ts": PROGRAM });
    run(folder, "npm", "install", "--no-audit", "--no-fund", source());
    const command = join(folder, "node_modules", ".bin", "doc");
    run(folder, command, "init", "book");
    assert.match(run(folder, command, "test", "book"), "3 passed, 0 failed");
    run(folder, command, "check", "book");
    run(folder, command, "build", "book", "--out", "site");
    assert.ok(existsSync(join(folder, "site", "first-steps.html")));
    assert.match(await servedPage(folder, command), "Hidden lines");

    run(
      folder,
      join(packageRoot, "node_modules", ".bin", "tsc"),
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
      "use.ts",
    );
    assert.is(run(folder, process.execPath, "use.js"), "true 3 function function\n");
  });
}

test.run();
