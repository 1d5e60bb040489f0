/** The book that `doc init` writes. */

interface Snippets {
  print: string;
  check: string;
}

const ASSERT_STATEMENT = "assert answer == 42;";
const MODERN: Snippets = { print: 'println!("Hello, {}!", "reader");', check: "assert!(answer == 42);" };
const BEFORE_2014 = new Map<string, Snippets>([
  ["2011-11", { print: 'std::io::println("Hello, reader!");', check: ASSERT_STATEMENT }],
  ["2012-01", { print: 'std::io::println("Hello, reader!");', check: ASSERT_STATEMENT }],
  ["2012-07", { print: 'io::println("Hello, reader!");', check: ASSERT_STATEMENT }],
]);

function fenced(info: string, ...lines: string[]): string {
  return [`\`\`\`${info}`, ...lines, "```"].join("\n");
}

function chapter({ print, check }: Snippets): string {
  const paragraphs = [
    "# First steps",
    "`doc test` compiles and runs every Rust block. An `output` block after one holds what it must print.",
    fenced("rust", print),
    fenced("output", "Hello, reader!"),
    "## Hidden lines",
    "A line that starts with `#` and a space is compiled but not shown.",
    fenced("rust", "# let answer = 6 * 7;", check),
    "## Mistakes on purpose",
    "A block marked `compile_fail` must be rejected, and `//~ ERROR` says on which line.",
    fenced("rust,compile_fail", 'let ready: bool = "yes"; //~ ERROR'),
  ];
  return `${paragraphs.join("\n\n")}\n`;
}

/** The text of each file, by its name. */
export function starterFiles(title: string, edition: string): Map<string, string> {
  const settings = `title = ${JSON.stringify(title)}

# Today's Rust is 2015, 2018, 2021 or 2024. Your rustc tests it, or else the bundled compiler.
# The historic editions are 2011-11, 2012-01, 2012-07 and 2014-05.
edition = "${edition}"

# Blocks in other languages run only when they are named here.
# run = ["javascript", "typescript", "python", "shell", "console"]
`;
  return new Map([
    ["doc.toml", settings],
    ["SUMMARY.md", "# Summary\n\n[Welcome](index.md)\n\n- [First steps](first-steps.md)\n"],
    ["index.md", "# Welcome\n\nEvery example in this book is tested. Begin with the [first steps](first-steps.md).\n"],
    ["first-steps.md", chapter(BEFORE_2014.get(edition) ?? MODERN)],
  ]);
}
