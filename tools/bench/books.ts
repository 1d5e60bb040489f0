/** The books that are measured. Each is a copy outside any repository, so that it can be edited and has no history. */
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SAMPLE_CHAPTERS = 200;

function sampleChapter(number: number): string {
  const prose = `Chapter ${number} sums some numbers, and says *why* in [plain words](chapter-1.md).\n\n`.repeat(8);
  const code = [
    "struct Tally { total: i64 }",
    "let mut tally = Tally { total: 0 };",
    `for step in [1, 2, ${number}].iter() { tally.total += *step; }`,
    'println!("{}", tally.total);',
  ];
  return `# Chapter ${number}\n\n${prose}\`\`\`rust\n${code.join("\n")}\n\`\`\`\n`;
}

/** Stands in when no real book is given: an mdBook of small chapters. */
export function writeSampleBook(folder: string): void {
  mkdirSync(join(folder, "src"), { recursive: true });
  const summary = Array.from({ length: SAMPLE_CHAPTERS }, (_, index) => {
    const name = `chapter-${index + 1}.md`;
    writeFileSync(join(folder, "src", name), sampleChapter(index + 1));
    return `- [Chapter ${index + 1}](${name})\n`;
  });
  writeFileSync(join(folder, "src", "SUMMARY.md"), summary.join(""));
  writeFileSync(join(folder, "book.toml"), '[book]\ntitle = "Sample"\n\n[rust]\nedition = "2021"\n');
}

/** The paths of an mdBook's chapters. */
export function chaptersOf(book: string): string[] {
  const names = readdirSync(join(book, "src"), { recursive: true, encoding: "utf8" }).sort();
  return names.filter((name) => name.endsWith(".md") && name !== "SUMMARY.md").map((name) => join(book, "src", name));
}

/** An mdBook that holds all the chapters of another `times` over. */
export function writeRepeatedBook(book: string, folder: string, times: number): void {
  cpSync(book, folder, { recursive: true });
  rmSync(join(folder, "src"), { recursive: true });
  const entries = readFileSync(join(book, "src", "SUMMARY.md"), "utf8").match(/^\s*(?:[-*] )?\[.*\]\(.+\)/gm) ?? [];
  const listed = entries.map((entry) => entry.replace(/^\n*/, "").replace(/^\[/, "- ["));
  const summary = Array.from({ length: times }, (_, index) => {
    cpSync(join(book, "src"), join(folder, "src", `copy-${index}`), { recursive: true });
    return listed.map((entry) => `${entry.replace("](", `](copy-${index}/`)}\n`).join("");
  });
  writeFileSync(join(folder, "src", "SUMMARY.md"), summary.join(""));
}
