import type { EngineSetting, RunSettings } from "../../runners/settings.ts";

import type { Place } from "../book.ts";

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
  /** The folder of the chapters, relative to `folder`. */
  source: string;
  /** What the flag or the settings say. The defaults are applied block by block. */
  edition: string | null;
  /** The languages that are tested besides Rust. */
  run: string[];
  smartPunctuation: boolean;
  definitionLists: boolean;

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
    },
  };
}

const RIGHT_TO_LEFT = /^(ar|arc|ckb|dv|fa|he|ks|ps|sd|ug|ur|yi)(-|$)/i;

export function directionOf(language: string): SiteSettings["direction"] {
  return RIGHT_TO_LEFT.test(language) ? "rtl" : "ltr";
}
