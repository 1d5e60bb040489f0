import { createRequire } from "node:module";
import type { TransformOptions } from "esbuild";
import type { TsConfigResult } from "get-tsconfig";

/** With a source map, so that stack traces name the original lines. */
function optionsFor(file: string, tsconfig: TsConfigResult | null): TransformOptions {
  return {
    loader: "ts",
    target: `node${process.versions.node}`,
    sourcemap: "inline",
    legalComments: "inline",
    sourcefile: file,
    // Decorators and class fields mean what the project says.
    tsconfigRaw: JSON.stringify({ compilerOptions: tsconfig?.config.compilerOptions }),
  };
}

/** JavaScript for a TypeScript module. */
export async function stripTypes(source: string, file: string, tsconfig: TsConfigResult | null): Promise<string> {
  const { transform } = await import("esbuild");
  return (await transform(source, optionsFor(file, tsconfig))).code;
}

/** The module with even those imports that it does not use, apart from those that are marked as types. */
export async function withAllImports(source: string, tsconfig: TsConfigResult | null): Promise<string> {
  const { transform } = await import("esbuild");
  const compilerOptions = { ...tsconfig?.config.compilerOptions, verbatimModuleSyntax: true };
  return (
    await transform(source, {
      ...optionsFor("", null),
      sourcemap: false,
      tsconfigRaw: JSON.stringify({ compilerOptions }),
    })
  ).code;
}

/** Like `stripTypes`, but synchronous, for a module hook that cannot await. */
export function stripTypesNow(source: string, file: string, tsconfig: TsConfigResult | null): string {
  const { transformSync }: typeof import("esbuild") = createRequire(import.meta.url)("esbuild");
  return transformSync(source, optionsFor(file, tsconfig)).code;
}
