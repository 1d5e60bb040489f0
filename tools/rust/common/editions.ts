/** An edition names a dialect of Rust. It does not say which engine compiles it. */

/** The snapshots of Rust before 1.0, oldest first. */
export const HISTORIC_EDITIONS = ["2011-11", "2012-01", "2012-07", "2014-05"] as const;

export type HistoricEdition = (typeof HISTORIC_EDITIONS)[number];

export function isHistoricEdition(name: string | null): name is HistoricEdition {
  return HISTORIC_EDITIONS.some((known) => known === name);
}

/** The editions of today's Rust, oldest first. */
export const MODERN_EDITIONS = ["2015", "2018", "2021", "2024"] as const;

export type ModernEdition = (typeof MODERN_EDITIONS)[number];

export function isModernEdition(name: string | null): name is ModernEdition {
  return MODERN_EDITIONS.some((known) => known === name);
}

/** Each dialect has a compiler and a standard library of its own, in the folder of that name. */
export const DIALECTS = ["historic", "modern"] as const;

export type Dialect = (typeof DIALECTS)[number];

export function dialectOf(edition: string): Dialect {
  return isHistoricEdition(edition) ? "historic" : "modern";
}
