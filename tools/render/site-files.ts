export type SiteFile =
  /** Rendered when it is asked for, so that a preview pays only for the pages that are open. */
  | { kind: "text"; render: () => string }
  /** `source` is an absolute path. */
  | { kind: "copy"; source: string };

/** By address: a `/`-separated path below the site's root, not URL-encoded. */
export type SiteFiles = Map<string, SiteFile>;
