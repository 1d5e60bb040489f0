import type { EngineSetting, RunSettings } from "../../runners/settings.ts";

import type { Place } from "../book.ts";
import type { MathDelimiters } from "./math.ts";

export interface SiteSettings {
  description: string | null;
  authors: string[];
  language: string;
  direction: "ltr" | "rtl";
  /** Where the site is published. From an mdBook's `site-url`, it may be only a path. */
  url: string | null;
  repository: string | null;
  /** Holds `{path}`, which stands for a page's file. */
  editUrl: string | null;
  /** Null follows the reader's system. */
  scheme: "light" | "dark" | null;
  search: boolean;
  print: boolean;
  /** Whether readers can run examples. Examples in the historic editions ignore this setting. */
  runnable: boolean;
  /** Whether today's Rust that cannot run in the page gets a button that opens the Rust Playground. */
  playground: boolean;
  /** The theme's folder. Like `css` and `js`, it is relative to the settings' folder. */
  theme: string;
  css: string[];
  js: string[];
  /** From old addresses to new ones. */
  redirects: Record<string, string>;
  /** The text of the 404 page, relative to the source folder; empty for none. */
  notFound: string;
  /** How many levels of subchapters the sidebar starts with unfolded. Null goes by the book's length. */
  unfoldedLevels: number | null;
  /** Whether the book was published with `guide/` as the address of `guide.md`, so that this must lead to the page. */
  folderAddresses: boolean;
}

/** Another program that a book's pages were written for, besides mdBook. */
export type Generator = "mkdocs" | "vitepress" | "docusaurus";

/** A page or a section of MkDocs's `nav`. */
export interface NavEntry {
  title: string | null;
  /** Relative to the source folder; null for a section. */
  target: string | null;
  children: NavEntry[];
  place: Place;
}

/** A `[preprocessor.NAME]` of book.toml. */
export interface Preprocessor {
  name: string;
  command: string[];
  before: string[];
  after: string[];
  renderers: string[] | null;
  isOptional: boolean;
  place: Place;
}

/** Chapters that build one program in one folder. */
export interface ProjectSettings {
  name: string;
  /** Chapters, or folders of them, as the settings spell them. */
  pages: string[];
  /** Absolute path of the folder whose files it starts with. */
  from: string | null;
  /** A shell command that must succeed at the end of each chapter that changed a file. */
  check: string | null;
  /** Where the project's `pages` setting is written. */
  place: Place;
}

export interface Settings extends RunSettings {
  /** Whether a warning is a failure. */
  strict: boolean;
  /** The language of untagged blocks, where the book names one. */
  untagged: string | null;
  /** A shell command that runs once, before any example. */
  before: string | null;
  projects: ProjectSettings[];
  /** The edition of the package that `rust.manifest` names, for blocks that get no other edition. */
  manifestEdition: string | null;
  isMdBook: boolean;
  title: string | null;
  /** The folder of the chapters, relative to `folder` or absolute. */
  source: string;
  /** What the flag or the settings say. The defaults are applied block by block. */
  edition: string | null;
  /** The languages that are tested besides Rust. */
  run: string[];
  smartPunctuation: boolean;
  definitionLists: boolean;
  /** Empty where `$` is only text. */
  math: MathDelimiters[];
  mathMacros: Record<string, string>;
  /** Whether comments such as `//=> 3` are checked. */
  checksValues: boolean;
  /** The pages, or folders of them, whose blocks run as one notebook each. They are absolute paths. */
  notebooks: string[];

  generator: Generator | null;
  nav: NavEntry[] | null;
  /** Links to the pages that come first, from the source folder. */
  pageOrder: string[];
  /** Absolute path of the folder whose files the generator serves at the site's root. */
  publicFolder: string | null;
  /** For MkDocs's `--8<--`: where files are looked for, and those that every page ends with. */
  snippets: { folders: string[]; appended: string[]; dedents: boolean };

  preprocessors: Preprocessor[];
  runsPreprocessors: boolean;
  /** All of book.toml, which preprocessors are given. */
  mdBookConfig: object;

  site: SiteSettings;
}

/** What a caller may say instead of the settings files. */
export interface Overrides {
  edition?: string;
  /** Which compiler tests today's Rust. */
  engine?: EngineSetting;
  /** Added to the settings' own, as are `libraryPaths`. */
  run?: string[];
  libraryPaths?: string[];
  features?: string[];
  allFeatures?: boolean;
  timeoutSeconds?: number;
  strict?: boolean;
  checkValues?: boolean;
  /** Runs the programs that book.toml names as preprocessors. */
  preprocessors?: boolean;
}

/** The longest timeout is one day, since Node's timers overflow at about 24 days. */
export const MAX_TIMEOUT_SECONDS = 86_400;

export function defaultSettings(folder: string): Settings {
  return {
    folder,
    isMdBook: false,
    title: null,
    source: ".",
    edition: null,
    run: [],
    timeoutSeconds: 10,
    smartPunctuation: false,
    definitionLists: true,
    math: [],
    mathMacros: {},
    checksValues: false,
    notebooks: [],
    generator: null,
    nav: null,
    pageOrder: [],
    publicFolder: null,
    snippets: { folders: [], appended: [], dedents: false },
    preprocessors: [],
    runsPreprocessors: false,
    mdBookConfig: {},
    languages: new Map(),
    rust: { engine: "auto", libraryPaths: [], manifest: null, features: [], allFeatures: false },
    manifestEdition: null,
    strict: false,
    untagged: null,
    before: null,
    path: [],
    projects: [],
    site: {
      description: null,
      authors: [],
      language: "en",
      direction: "ltr",
      url: null,
      repository: null,
      editUrl: null,
      scheme: null,
      search: true,
      print: true,
      runnable: true,
      playground: false,
      theme: "theme",
      css: [],
      js: [],
      redirects: {},
      notFound: "404.md",
      unfoldedLevels: null,
      folderAddresses: false,
    },
  };
}

const RIGHT_TO_LEFT = /^(ar|arc|ckb|dv|fa|he|ks|ps|sd|ug|ur|yi)(-|$)/i;

export function directionOf(language: string): SiteSettings["direction"] {
  return RIGHT_TO_LEFT.test(language) ? "rtl" : "ltr";
}
