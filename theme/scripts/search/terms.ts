const UNSPACED = "\\p{scx=Han}\\p{scx=Hiragana}\\p{scx=Katakana}\\p{sc=Hangul}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}";
const UNSPACED_RUN = new RegExp(`((?:(?=[\\p{L}\\p{M}])[${UNSPACED}])+)`, "u");
const PATH_OR_WORD = /[\p{L}\p{N}\p{M}_]+(?:::[\p{L}\p{N}\p{M}_]+)*/gu;

/** Letters that readers type without their stroke or ligature, and that Unicode does not decompose. */
const PLAIN_LETTERS: Record<string, string> = { ß: "ss", æ: "ae", œ: "oe", ø: "o", ł: "l", đ: "d", ı: "i", ς: "σ" };

/** Lower case without accents, so that `cafe` finds `Café`. */
export function fold(text: string): string {
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(/[ßæœøłđıς]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize("NFC");
}

/** Chinese, Japanese and others put no space between words, so every pair of neighbouring characters is a term. */
function pairs(run: string): string[] {
  const characters = [...run];
  return characters.map((character, index) => character + (characters[index + 1] ?? ""));
}

function split(text: string, ofRun: (run: string) => string[], ofWord: (word: string) => string[]): string[] {
  // Splitting at a group leaves the matches at the odd places.
  return fold(text)
    .split(UNSPACED_RUN)
    .flatMap((piece, index) => (index % 2 === 1 ? ofRun(piece) : (piece.match(PATH_OR_WORD) ?? []).flatMap(ofWord)));
}

/** `std::vec::from_fn` is also found as `vec::from_fn`, `from_fn` and `fn`. */
function waysToFind(word: string): string[] {
  const starts = [...word.matchAll(/::|_(?=[^_:])/g)].map((separator) => separator.index + separator[0].length);
  return [word, ...starts.map((start) => word.slice(start))];
}

export function termsOfText(text: string): string[] {
  return split(text, pairs, waysToFind);
}

export function termsOfQuery(query: string): string[] {
  const wholePairs = (run: string): string[] => ([...run].length > 1 ? pairs(run).slice(0, -1) : [run]);
  return split(query, wholePairs, (word) => [word]);
}
