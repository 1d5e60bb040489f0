/** What a reader does to an example in Chromium. */

export const press = (example, name) => example.getByRole("button", { name, exact: true }).click();

/** Presses Run, and gives the text of the output panel once the run has ended. */
export async function runToEnd(example) {
  await example.evaluate((element) => element.querySelector(".run-output")?.classList.add("earlier"));
  await press(example, "Run");
  const panel = example.locator(".run-output:not(.earlier, [aria-busy])");
  return (await panel.innerText()).replace(/\n+/g, "\n");
}

export async function rewrite(example, code) {
  if (!(await example.locator(".cm-content").isVisible())) await press(example, "Edit");
  await example.locator(".cm-content").fill(code);
}

/** The names of the script files that the page has loaded so far. */
export function scriptsOf(page) {
  return page.$$eval("script[src]", (scripts) => scripts.map(({ src }) => /[\w-]+\.js/.exec(src)[0]).sort());
}
