/** A uvu suite whose tests drive the Chromium on the PATH, or are skipped with a word if there is none. */
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { suite } from "uvu";
import * as assert from "uvu/assert";
import { findProgram } from "../../system/paths.ts";

const executablePath = findProgram("chromium", "chromium-browser", "google-chrome");

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

export function fileUrl(folder, address) {
  return pathToFileURL(join(folder, address)).href;
}

/** Every test also checks that its pages threw nothing and asked no other host for anything. */
export function browserSuite(name) {
  const tests = suite(name);
  if (!executablePath) console.log(`Skipping the browser tests (${name}), because there is no Chromium on the PATH.`);
  let browser = null;
  tests.after(() => browser?.close());

  const test = (title, body) =>
    (executablePath ? tests : tests.skip)(title, async () => {
      browser ??= await chromium.launch({ executablePath, args: QUIET });
      const faults = [];
      const open = async (url, options = {}) => {
        const page = await (await browser.newContext(options)).newPage();
        page.setDefaultTimeout(120_000);
        page.on("pageerror", (error) => faults.push(error.message));
        page.on("request", (request) => {
          if (!/^(?:file|data|blob):|^http:\/\/127\.0\.0\.1:/.test(request.url())) faults.push(request.url());
        });
        await page.goto(url);
        return page;
      };
      try {
        await body(open);
        assert.equal(faults, []);
      } finally {
        await Promise.all(browser.contexts().map((context) => context.close()));
      }
    });
  return { test: Object.assign(test, { skip: tests.skip }), run: () => tests.run() };
}
