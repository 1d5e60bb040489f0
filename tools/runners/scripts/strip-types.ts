import type { TsConfigResult } from "get-tsconfig";

/** JavaScript for a TypeScript module, with a source map so that stack traces name the original lines. */
export async function stripTypes(source: string, file: string, tsconfig: TsConfigResult | null): Promise<string> {
  const { transform } = await import("esbuild");
  const { code } = await transform(source, {
    loader: "ts",
    target: `node${process.versions.node}`,
    sourcemap: "inline",
    sourcefile: file,
    // Decorators and class fields mean what the project says.
    tsconfigRaw: JSON.stringify({ compilerOptions: tsconfig?.config.compilerOptions }),
  });
  return code;
}
