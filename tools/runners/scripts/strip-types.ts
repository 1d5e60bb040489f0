/** JavaScript for a TypeScript module, with a source map so that stack traces name the original lines. */
export async function stripTypes(source: string, file: string): Promise<string> {
  const { transform } = await import("esbuild");
  const { code } = await transform(source, {
    loader: "ts",
    target: `node${process.versions.node}`,
    sourcemap: "inline",
    sourcefile: file,
  });
  return code;
}
