import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "uvu";
import * as assert from "uvu/assert";
import { docTest, fence, folderWith, startDoc } from "../doc.ts";
import { eventually } from "../site.ts";
import { withEnoughTime } from "./time-limit.ts";

/** A process that has ended may stay listed, as a zombie, until its new parent collects it. */
function isRunning(id) {
  try {
    process.kill(id, 0);
    return !(process.platform === "linux" && /^State:\s+Z/m.test(readFileSync(`/proc/${id}/status`, "utf8")));
  } catch {
    return false;
  }
}

const idIn = (folder) => (existsSync(join(folder, "id")) ? Number(readFileSync(join(folder, "id"), "utf8")) : 0);
const IN_BACKGROUND = 'sleep 300 & echo $! > "$PROOFBOOK_BOOK/id"';

test("what an example leaves running ends with it", async () => {
  const { results, folder } = docTest({ "a.md": fence("sh", IN_BACKGROUND) }, ["--run", "sh"]);
  assert.equal(results, ["passed ok"]);
  await eventually(() => !isRunning(idIn(folder)));
});

test("the time limit ends the whole tree, even a child that left its group", async () => {
  const code = `import { spawn } from "node:child_process";
import { writeFileSync } from "node:fs";
writeFileSync(process.env.PROOFBOOK_BOOK + "/id", String(spawn("sleep", ["300"], { detached: true, stdio: "inherit" }).pid));`;
  const { results, folder } = withEnoughTime(
    (limit) => docTest({ "a.md": fence("js", code) }, ["--run", "js", ...limit]),
    (report) => idIn(report.folder) > 0,
  );
  assert.equal(results, ["failed timeout"]);
  await eventually(() => idIn(folder) > 0 && !isRunning(idIn(folder)));
});

test("growing memory is stopped", () => {
  const code =
    "const kept = [];\nwhile (kept.length < 60) kept.push(Buffer.alloc(50e6, 1));\nsetInterval(() => kept, 100);";
  const { examples } = docTest({ "a.md": fence("js,should_fail", code) }, ["--run", "js"]);
  assert.is(examples[0].status, "failed");
  assert.match(examples[0].diagnostics[0].message, "memory limit");
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  test(`${signal} leaves no child process and no temporary folder`, async () => {
    const [folder, temporary] = [folderWith({ "a.md": fence("sh", IN_BACKGROUND, "wait") }), folderWith()];
    const child = startDoc(folder, ["test", "--run", "sh", "--timeout", "120"], { TMPDIR: temporary });
    await eventually(() => idIn(folder) > 0);
    assert.ok(readdirSync(temporary).length > 0);
    child.kill(signal);
    assert.equal(await once(child, "exit"), [null, signal]);
    assert.equal(readdirSync(temporary), []);
    await eventually(() => !isRunning(idIn(folder)));
  });
}

test.run();
