/** Helpers for tests that build or serve a book with the real command. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { doc, folderWith, startDoc } from "./doc.ts";

export const EARLY = 'edition = "2012-07"\n';

/** Every file below a folder with its text, by `/`-separated name. */
export function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const files = names.filter((name) => statSync(join(folder, name)).isFile());
  return Object.fromEntries(
    files.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(folder, name), "utf8")]),
  );
}

/** Builds a new book with these files into a new folder, and insists that this works. */
export function built(files, args = [], env = {}) {
  const [book, out] = [typeof files === "string" ? files : folderWith(files), folderWith()];
  const run = doc(book, ["build", ".", "--out", out, ...args], env);
  if (run.status !== 0) throw new Error(`doc build exited with ${run.status}: ${run.output}`);
  return { ...run, book, out, site: filesIn(out) };
}

/** Waits for `look` to give something. The limit is there to end a broken test, not to measure speed. */
export async function eventually(look) {
  for (const deadline = Date.now() + 120_000; Date.now() < deadline; await sleep(25)) {
    const found = await look();
    if (found) return found;
  }
  throw new Error(`this never came true: ${look}`);
}

/** Runs `doc serve` on a new book for the length of `use`. */
export async function whileServing(files, args, use) {
  const book = folderWith(files);
  const server = startDoc(book, ["serve", ...(args.includes("--port") ? [] : ["--port", "0"]), ...args]);
  const exited = new Promise((resolve) => server.on("close", resolve));
  let output = "";
  for (const stream of [server.stdout, server.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  try {
    const url = await eventually(() => {
      if (server.exitCode !== null) throw new Error(`doc serve exited: ${output}`);
      return /http:\S+(?=\n)/.exec(output)?.[0];
    });
    const get = async (address) => (await fetch(new URL(`/${address}`, url))).text();
    const shows = (address, text) => eventually(async () => (await get(address)).includes(text));
    await use({ book, url, get, shows, output: () => output });
  } finally {
    server.kill("SIGINT");
    await exited;
  }
}
