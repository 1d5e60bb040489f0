/** Loaded into an example's own Node process, so that `require` looks in the same folders as `import` does. */
import Module, { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { HookData } from "./node-hooks.ts";
import { ownPackagePath } from "./own-package.ts";

type Resolve = (request: string, parent: { filename?: string | null } | undefined, ...rest: unknown[]) => string;

/** Before version 22.15, Node has no public hook for `require`. This is the one that every loader of TypeScript uses. */
const loader = Module as unknown as { _resolveFilename: Resolve };

export function extendRequire({ exampleFolder, importFolders, packageFolder }: HookData): void {
  const [own, resolve] = [fileURLToPath(exampleFolder), loader._resolveFilename];
  const fromProject = (request: string): string | undefined => {
    const path = ownPackagePath(packageFolder, request);
    if (path !== null) return createRequire(path).resolve(path);
    for (const folder of importFolders) {
      try {
        return createRequire(folder).resolve(request);
      } catch (error) {
        if (!isNotFound(error)) throw error;
      }
    }
    return undefined;
  };
  loader._resolveFilename = (request, parent, ...rest) => {
    try {
      return resolve.call(Module, request, parent, ...rest);
    } catch (error) {
      const found = isNotFound(error) && parent?.filename?.startsWith(own) ? fromProject(request) : undefined;
      if (found === undefined) throw error;
      return found;
    }
  };
}

function isNotFound(error: unknown): boolean {
  return error instanceof Error && "code" in error && error.code === "MODULE_NOT_FOUND";
}
