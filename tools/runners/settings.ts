/** The part of a book's settings that says how its examples run. */

/** The compilers for today's Rust: the user's, or the one that comes with Proofbook. */
export type Engine = "rustc" | "bundled";

export const ENGINE_SETTINGS = ["auto", "rustc", "bundled"] as const;

export type EngineSetting = (typeof ENGINE_SETTINGS)[number];

export interface LanguageSettings {
  /** A program and its arguments, in which `{file}` and `{book}` are filled in. */
  command?: string[];
  /** Like `command`, but it only compiles. */
  check?: string[];
  extension?: string;
  hiddenPrefix?: string;
}

export interface RunSettings {
  /** Absolute path of the folder of doc.toml or book.toml. For one chapter of a book, it can lie above the root. */
  folder: string;
  timeoutSeconds: number;
  /** Absolute paths of the folders that come first on an example's `PATH`. */
  path: string[];
  languages: Map<string, LanguageSettings>;
  rust: {
    engine: EngineSetting;
    /** Absolute paths, as for rustc's `-L`. */
    libraryPaths: string[];
    /** Absolute path of a Cargo.toml whose library and dependencies the examples can use. */
    manifest: string | null;
    /** The features to switch on in the manifest's package, besides its default ones. */
    features: string[];
    allFeatures: boolean;
  };
}
