/** Plays an author and a browser: saves a chapter, waits for the preview's event, and fetches the page again. */
import { spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { EVENTS_PATH } from "../preview/protocol.ts";
import { chaptersOf } from "./books.ts";
import { type Bench, doc, median } from "./timing.ts";

const SAVES_PER_RUN = 3;
/** Long enough for the preview to finish with one save before the next. */
const PAUSE_MILLISECONDS = 700;

async function originPrintedBy(output: AsyncIterator<Buffer>): Promise<string> {
  let printed = "";
  for (let chunk = await output.next(); !chunk.done; chunk = await output.next()) {
    printed += chunk.value;
    const origin = /http:\/\/[\d.]+:\d+/.exec(printed)?.[0];
    if (origin) return origin;
  }
  throw new Error(`doc serve ended without an address: ${printed}`);
}

async function timeSaves(origin: string, chapter: string, address: string, count: number): Promise<number[]> {
  const events = (await fetch(`${origin}${EVENTS_PATH}?page=${encodeURIComponent(address)}`)).body?.getReader();
  const page = async (): Promise<string> => (await fetch(`${origin}/${address}`)).text();
  const text = readFileSync(chapter, "utf8");
  const seconds: number[] = [];
  await page();
  for (let save = 0; save < count; save++) {
    await sleep(PAUSE_MILLISECONDS);
    const sentence = `This is save number ${save}.`;
    const start = performance.now();
    writeFileSync(chapter, `${text}\n\n${sentence}\n`);
    do {
      if ((await events?.read())?.done !== false) throw new Error("doc serve stopped sending events");
    } while (!(await page()).includes(sentence));
    seconds.push((performance.now() - start) / 1000);
  }
  await events?.cancel();
  writeFileSync(chapter, text);
  return seconds;
}

export async function secondsFromSaveToPage(bench: Bench, book: string): Promise<number> {
  const chapters = chaptersOf(book);
  const chapter = chapters[Math.floor(chapters.length / 2)] ?? book;
  const address = relative(join(book, "src"), chapter).replaceAll("\\", "/").replace(/\.md$/, ".html");
  const [node, ...args] = doc("serve", chapter, "--port", "0");
  const server = spawn(node, args, { env: bench.environment, stdio: ["ignore", "pipe", "ignore"] });
  try {
    const origin = await originPrintedBy(server.stdout[Symbol.asyncIterator]());
    return median(await timeSaves(origin, chapter, address, bench.runs * SAVES_PER_RUN));
  } finally {
    server.kill();
  }
}
