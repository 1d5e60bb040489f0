/** Pandoc's title, author and date lines. Blank lines may come first, where front matter was. */
const TITLE_BLOCK = /^(\n*)%[ \t]+(\S.*)((?:\n%.*){0,2})/;

export function hasTitleBlock(text: string): boolean {
  return TITLE_BLOCK.test(text);
}

/** The text with a `#` heading in place of an opening `% Title`, and every line where it was. */
export function titleBlockAsHeading(text: string): string {
  return text.replace(TITLE_BLOCK, (_, before: string, title: string, authorAndDate: string) =>
    [before, "# ", title, authorAndDate.replace(/\n%/g, "\n ")].join(""),
  );
}
