/** Runs when Proofbook itself is built, so that building a book only copies files and fills in templates. */
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import Handlebars from "handlebars";
import { stringify } from "smol-toml";
import { packageRoot } from "../installation.ts";
import { dataScript } from "../render/browser-data.ts";
import { ENGLISH } from "../render/words.ts";
import { fontAwesomeIcons } from "./font-awesome.ts";
import { libraryScripts } from "./library-scripts.ts";
import { licenceNotices } from "./licences.ts";

const THEME = join(packageRoot, "theme");

const FOR_BROWSERS = {
  absWorkingDir: packageRoot,
  logLevel: "silent",
  outdir: "bundled",
  entryNames: "[name]",
  assetNames: "[name]",
  bundle: true,
  minify: true,
  write: false,
  metafile: true,
  format: "iife",
  target: ["chrome123", "firefox120", "safari17.5"],
  // A mask is fetched across origins, which a page on `file://` may not do.
  loader: { ".svg": "dataurl", ".woff2": "file" },
} satisfies BuildOptions;

const SCRIPTS = ["site", "search", "runner", "editor", "preview"];
const WORKERS = ["historic", "modern", "javascript"];

async function browserFiles(): Promise<Map<string, string | Uint8Array>> {
  const entryPoints = [
    { in: "theme/styles/site.css", out: "site" },
    { in: "theme/styles/math.css", out: "math" },
    ...SCRIPTS.map((name) => ({ in: `theme/scripts/${name}.ts`, out: name })),
    ...WORKERS.map((name) => ({ in: `theme/scripts/workers/${name}.ts`, out: `worker-${name}` })),
  ];
  const { outputFiles, metafile } = await build({ ...FOR_BROWSERS, entryPoints });
  const files = new Map<string, string | Uint8Array>(libraryScripts());
  for (const { path, contents, text } of outputFiles) {
    // A page on `file://` cannot start a worker from a file, so it gets the worker's source as data.
    files.set(
      basename(path),
      basename(path).startsWith("worker-") ? dataScript(basename(path, ".js"), text) : contents,
    );
  }
  files.set("favicon.svg", readFileSync(join(THEME, "icons/favicon.svg")));
  // Mermaid's own build for browsers needs no other file and no other host.
  const ofMermaid = (name: string): Buffer => readFileSync(join(packageRoot, "node_modules", "mermaid", name));
  files.set("mermaid.js", ofMermaid("dist/mermaid.min.js"));
  files.set("mermaid-licences.txt", `${ofMermaid("LICENSE")}\n${ofMermaid("THIRD_PARTY_NOTICES")}`);
  // A site passes this code and these fonts on, so it carries their licences.
  const ownLicence = readFileSync(join(packageRoot, "LICENSE"), "utf8");
  files.set("licences.txt", `${ownLicence}\n${licenceNotices(Object.keys(metafile.inputs))}`);
  return files;
}

/** The source of an object that holds each built-in template under its name. */
function precompiledTemplates(): string {
  const options = {
    // An indented partial would indent the code inside it too.
    preventIndent: true,
    // Otherwise every name is first looked up as a helper, on every page.
    knownHelpersOnly: true,
    knownHelpers: { eq: true },
  };
  const entries = readdirSync(join(THEME, "templates")).map((file) => {
    const compiled = Handlebars.precompile(readFileSync(join(THEME, "templates", file), "utf8"), options);
    return `${JSON.stringify(basename(file, ".hbs"))}: ${compiled}`;
  });
  return `{\n${entries.join(",\n")}\n}`;
}

export async function bundleTheme(outDir: string): Promise<void> {
  const files = await browserFiles();
  const digest = createHash("sha1");
  for (const [name, content] of files) digest.update(name).update(content);
  files.set("version.txt", digest.digest("hex").slice(0, 8));
  files.set("templates.cjs", `module.exports = ${precompiledTemplates()};\n`);
  files.set("words.toml", stringify(ENGLISH));
  files.set("font-awesome.json", fontAwesomeIcons());
  mkdirSync(outDir, { recursive: true });
  for (const [name, content] of files) writeFileSync(join(outDir, name), content);
}
