import { build, type Plugin } from "esbuild";

/** Lets the rest be built while a phase of the compiler is still to be written. Using that compiler then fails. */
export const unwritten: Plugin = {
  name: "unwritten",
  setup: ({ onLoad }) =>
    onLoad({ filter: /modern.compiler\.ts$/ }, ({ path }) =>
      build({ entryPoints: [path], bundle: true, write: false, logLevel: "silent" }).then(
        () => null,
        ({ message }: Error) => ({
          contents: `export const createModernCompiler = () => ({ compile() { throw new Error(${JSON.stringify(message)}); } });`,
        }),
      ),
    ),
};
