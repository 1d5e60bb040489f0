/** The tsconfig.json under which examples are checked: the project's own, as far as it suits an example. */
import { dirname, isAbsolute, resolve } from "node:path";
import type { TypeScript } from "./typescript-compiler.ts";

/** Compiler options that apply unless the project sets them. */
const DEFAULTS = { strict: true, skipLibCheck: true, allowJs: true, resolveJsonModule: true };

/** Compiler options that match how examples are run, and so override the project's. */
const AS_RUN = {
  noEmit: true,
  target: "esnext",
  module: "esnext",
  moduleResolution: "bundler",
  moduleDetection: "force",
  allowImportingTsExtensions: true,
};

/** These are about the project's build, or would forbid an example to declare something only to show it. */
const SWITCHED_OFF = [
  ...["rootDir", "outDir", "outFile", "composite", "incremental", "tsBuildInfoFile", "noCheck", "importHelpers"],
  ...["declaration", "declarationDir", "declarationMap", "emitDeclarationOnly", "isolatedDeclarations"],
  ...["noUnusedLocals", "noUnusedParameters"],
];

export function configForExamples(
  compiler: TypeScript,
  files: string[],
  rootDirs: string[],
  ofExample: object = {},
): object {
  const { tsconfig, declarations, hasNodeTypes } = compiler;
  const own = tsconfig?.config.compilerOptions ?? {};
  const fromProject = (path: string): string => resolve(dirname(tsconfig?.path ?? "."), path);
  const ownTypes = (own.types ?? []).map((name) => (name.startsWith(".") ? fromProject(name) : name));
  const compilerOptions = {
    ...Object.fromEntries(Object.entries(DEFAULTS).filter(([name]) => !(name in own))),
    // Older compilers know only some of them.
    ...Object.fromEntries(SWITCHED_OFF.filter((name) => name in own).map((name) => [name, null])),
    ...AS_RUN,
    // Without `lib`, the target chooses the library.
    ...(own.target && !own.lib ? { lib: [own.target, "dom", "dom.iterable"] } : {}),
    // `${configDir}` would lead to the examples' temporary folder. As read, it is replaced by the project's.
    ...(own.paths && Object.values(own.paths).flat().every(isAbsolute) ? { paths: own.paths } : {}),
    types: [...new Set([...ownTypes, ...(hasNodeTypes ? ["node"] : [])])],
    rootDirs: [...rootDirs, ...(own.rootDirs ?? []).map(fromProject)],
    ...ofExample,
  };
  return { extends: tsconfig?.path, compilerOptions, files: [...files, ...declarations], include: [] };
}
