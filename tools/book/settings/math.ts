/** How each kind of book marks its formulas. In a list, a delimiter comes before those that it starts with. */

export interface MathDelimiters {
  left: string;
  right: string;
  /** Whether the formula gets a line of its own. */
  isDisplayed: boolean;
  /** Whether it must touch its delimiters, which tells it from two prices. */
  isTight?: boolean;
  /** Whether it was written to pass through Markdown first, so that `\\` stands for one backslash. */
  isEscaped?: boolean;
}

export const DOLLARS: MathDelimiters[] = [
  { left: "$$", right: "$$", isDisplayed: true },
  { left: "$", right: "$", isDisplayed: false, isTight: true },
];

export const MDBOOK_MATHJAX: MathDelimiters[] = [
  { left: "$$", right: "$$", isDisplayed: true, isEscaped: true },
  { left: "\\\\[", right: "\\\\]", isDisplayed: true, isEscaped: true },
  { left: "\\\\(", right: "\\\\)", isDisplayed: false, isEscaped: true },
];

export const ARITHMATEX: MathDelimiters[] = [
  ...DOLLARS,
  { left: "\\[", right: "\\]", isDisplayed: true },
  { left: "\\(", right: "\\)", isDisplayed: false },
];
