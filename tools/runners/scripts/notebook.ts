/** JavaScript cells. Each is a module of its own, which lends its top-level names to the later ones as globals. */
import { pathToFileURL } from "node:url";
import type { AnyNode } from "acorn";
import { distPath } from "../../installation.ts";
import type { Cell, Job, JobFile, JobProblem } from "../job.ts";
import type { CellModule } from "./node-cells.ts";
import { childrenOf, parseJavaScript } from "./parse-javascript.ts";
import { watchValues } from "./value-comments.ts";

/** A cell as JavaScript, or its errors. */
export type CellCode = { code: string; droppedImports?: string } | { problems: JobProblem[] };

/** With blank lines before it, so that its lines count as in the job's main file. */
export function textOfCell({ main }: Job, { first, last }: Cell): string {
  const lines = main.text.split("\n").slice(first - 1, last);
  return `${"\n".repeat(first - 1)}${lines.join("\n")}\n`;
}

/** The names that a top-level statement, or a pattern within one, declares. */
export function declaredNames(node: AnyNode): string[] {
  switch (node.type) {
    case "Identifier":
      return [node.name];
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "VariableDeclarator":
      return node.id ? declaredNames(node.id) : [];
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => local.name);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return node.declaration?.type.endsWith("Declaration") ? declaredNames(node.declaration) : [];
    case "Property":
      return declaredNames(node.value);
    case "AssignmentPattern":
      return declaredNames(node.left);
    case "Program":
    case "VariableDeclaration":
    case "ObjectPattern":
    case "ArrayPattern":
    case "RestElement":
      return childrenOf(node).flatMap(declaredNames);
    default:
      return [];
  }
}

const SHARE = 'globalThis[Symbol.for("proofbook.share")]';

/** Accessors, so that a later cell can assign to a `let`, and fails if it assigns to a `const`. */
function sharing(names: string[]): string {
  const accessors = [...new Set(names)].map(
    (name) => `get ${name}() { return ${name}; }, set ${name}(proofbookValue) { ${name} = proofbookValue; }`,
  );
  return `${SHARE}({ ${accessors.join(", ")} });`;
}

/** Removing types also removes the imports that a cell does not use. A later one may, unless they are types. */
function sharingImports(imports: string, own: string[], later: string): string {
  const declarations = parseJavaScript(imports, "module").body.filter((node) => node.type === "ImportDeclaration");
  const wanted = declarations.flatMap(({ specifiers, source }) =>
    specifiers.map((specifier) => ({ specifier, source })),
  );
  return wanted
    .filter(({ specifier: { local } }) => !own.includes(local.name) && later.includes(local.name))
    .map(({ specifier, source }, index) => {
      const imported = specifier.type === "ImportSpecifier" ? specifier.imported : null;
      const name = imported === null ? "default" : imported.type === "Identifier" ? imported.name : imported.value;
      const member = specifier.type === "ImportNamespaceSpecifier" ? "" : `[${JSON.stringify(name)}]`;
      return `import * as proofbook${index} from ${source.raw}; ${SHARE}({ ${specifier.local.name}: proofbook${index}${member} });`;
    })
    .join("");
}

function syntaxProblem(error: unknown, file: string): JobProblem {
  if (!(error instanceof SyntaxError && "loc" in error)) throw error;
  const { line, column } = error.loc as { line: number; column: number };
  return {
    kind: "syntax",
    message: `SyntaxError: ${error.message.replace(/ \(\d+:\d+\)$/, "")}`,
    position: { file, line, column: column + 1 },
  };
}

/** The job that Node can run. `codes` has an entry for each cell. */
export function notebookJob(job: Job, cells: Cell[], codes: CellCode[]): Job {
  const { name } = job.main;
  const files: JobFile[] = [];
  const moduleOf = (cell: Cell, index: number): CellModule => {
    const given = codes[index] ?? { problems: [] };
    if ("problems" in given) return { file: null, failure: { outcome: "compile-error", problems: given.problems } };
    try {
      const names = declaredNames(parseJavaScript(given.code, "module"));
      if (!cell.runs) return { file: null };
      const later = job.main.text.split("\n").slice(cell.last).join("\n");
      const prelude = sharing(names) + (given.droppedImports ? sharingImports(given.droppedImports, names, later) : "");
      const code = job.checksValues && !cell.mustFail ? watchValues(given.code, name, "module") : given.code;
      const file = `proofbook-cell-${index}.mjs`;
      // TypeScript's source map already names the main file.
      files.push({
        name: file,
        text: `${prelude}${code.replace(/^#!.*/m, "")}${name.endsWith(".ts") ? "" : `\n//# sourceURL=${name}`}\n`,
      });
      return { file };
    } catch (error) {
      return { file: null, failure: { outcome: "compile-error", problems: [syntaxProblem(error, name)] } };
    }
  };
  const modules = cells.map(moduleOf);
  const driver = JSON.stringify(pathToFileURL(distPath("node-cells.js")).href);
  const text = `import { runCells } from ${driver};\nawait runCells(import.meta.url, ${JSON.stringify(name)}, ${JSON.stringify(modules)});\n`;
  return { ...job, main: { name: "proofbook-cells.mjs", text }, files: [...job.files, ...files] };
}
