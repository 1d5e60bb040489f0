import { element } from "./dom.ts";
import { word } from "./words.ts";

declare global {
  var proofbookData: Record<string, unknown> | undefined;
}

/** Turns an href that is relative to the site's root into one for this page. */
export function fromRoot(href: string): string {
  return (document.body.dataset.root ?? "") + href;
}

export function provide(name: string, value: unknown): void {
  globalThis.proofbookData ??= {};
  globalThis.proofbookData[name] = value;
}

export function provided<Value>(name: string): Value | undefined {
  return globalThis.proofbookData?.[name] as Value | undefined;
}

const loading = new Map<string, Promise<unknown>>();

function addScript(name: string): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const script = element("script", { src: fromRoot(`proofbook/${name}.js?${document.body.dataset.version}`) });
    script.addEventListener("load", resolve);
    script.addEventListener("error", () => {
      loading.delete(name);
      reject(new Error(word("loadFailed", { file: `${name}.js` })));
    });
    document.head.append(script);
  });
}

/** Loads `proofbook/NAME.js` once and gives what it provides. A script tag, unlike `import()`, works from `file://`. */
export async function load<Value>(name: string): Promise<Value> {
  if (!loading.has(name)) loading.set(name, addScript(name));
  await loading.get(name);
  return provided<Value>(name) as Value;
}

/** Makes the next `load` fetch the script again. */
export function unload(name: string): void {
  loading.delete(name);
}
