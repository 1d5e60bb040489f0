/** Finds the TypeScript compiler of the book's project, and its settings. */
import { dirname, join, resolve } from "node:path";
import type { TsConfigResult } from "get-tsconfig";
import { isFile } from "../../system/paths.ts";
import { ToolchainError } from "../job.ts";
import { COMPILER_LIMITS } from "../limits.ts";
import { runProcess } from "../process/run-process.ts";
import type { RunSettings } from "../settings.ts";
import { projectAround, readPackage } from "./project.ts";

export interface TypeScript {
  /** The folder whose node_modules holds the compiler. */
  installedIn: string;
  script: string;
  hasNodeTypes: boolean;
  tsconfig: TsConfigResult | null;
  /** The paths of the project's `.d.ts` files, which can declare names that nothing imports. */
  declarations: string[];
  /** Null when every example sees types from files that we do not follow. */
  fingerprint: string | null;
}

const LISTING_SECONDS = 600;

/** The nearest tsconfig.json from `folder` upwards, with all that it extends. */
export async function findTsconfig(folder: string): Promise<TsConfigResult | null> {
  const home = projectAround(folder, ["tsconfig.json"]);
  if (home === null) return null;
  const nearest = await readTsconfig(join(home, "tsconfig.json"));
  const { files, include, references: [first] = [] } = nearest.config;
  // A tsconfig.json that only lists references is replaced by its first one, which by custom is the main project.
  if (!first || files?.length !== 0 || include?.length) return nearest;
  const part = resolve(home, first.path);
  return readTsconfig(isFile(part) ? part : join(part, "tsconfig.json"));
}

async function readTsconfig(path: string): Promise<TsConfigResult> {
  const { parseTsconfig } = await import("get-tsconfig");
  try {
    return { path, config: parseTsconfig(path) };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new ToolchainError(`${path} cannot be read; mend it, or install what it extends: ${cause}`);
  }
}

/** Whether TypeScript examples are type-checked. A custom command is assumed to check whatever its author wants. */
export function checksTypes({ languages, folder }: RunSettings): boolean {
  return Boolean(languages.get("typescript")?.command || folderWithCompiler(folder));
}

function folderWithCompiler(folder: string): string | null {
  return projectAround(folder, ["node_modules/typescript/package.json"]);
}

export async function findTypeScript(folder: string, tsconfig: TsConfigResult | null): Promise<TypeScript | null> {
  const installedIn = folderWithCompiler(folder);
  if (installedIn === null) return null;
  const home = join(installedIn, "node_modules", "typescript");
  const { version, bin } = readPackage(home);
  const nodeTypes = readPackage(join(installedIn, "node_modules", "@types", "node")).version;
  const script = join(home, bin?.tsc ?? "bin/tsc");
  const declarations = tsconfig ? await declarationsOf(script, tsconfig.path) : [];
  const hasOwnTypes =
    declarations.length > 0 || tsconfig?.config.compilerOptions?.types?.some((name) => name !== "node");
  const fingerprint = hasOwnTypes ? null : `${version} ${nodeTypes}`;
  return { installedIn, script, hasNodeTypes: nodeTypes !== undefined, tsconfig, declarations, fingerprint };
}

async function declarationsOf(script: string, tsconfigPath: string): Promise<string[]> {
  const cwd = dirname(tsconfigPath);
  const command = [process.execPath, script, "--project", tsconfigPath, "--showConfig"];
  const { exitCode, stdout } = await runProcess(command, { cwd, seconds: LISTING_SECONDS, ...COMPILER_LIMITS });
  // tsc also fails for a project without files. A real error in the settings is reported when the examples are checked.
  if (exitCode !== 0) return [];
  const { files = [] }: { files?: string[] } = JSON.parse(stdout);
  return files.filter((file) => /\.d\.[cm]?ts$/.test(file)).map((file) => resolve(cwd, file));
}
