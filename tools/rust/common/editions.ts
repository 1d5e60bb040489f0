/** The editions that the bundled interpreter speaks, oldest first. */
export const EDITION_NAMES = ["2011-11", "2012-01", "2012-07", "2014-05"] as const;

export type EditionName = (typeof EDITION_NAMES)[number];

export function isEditionName(name: string): name is EditionName {
  return EDITION_NAMES.some((known) => known === name);
}

/** The editions of today's Rust, oldest first. */
export const MODERN_EDITIONS = ["2015", "2018", "2021", "2024"] as const;

export type ModernEdition = (typeof MODERN_EDITIONS)[number];
