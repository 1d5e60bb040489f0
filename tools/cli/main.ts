/** The `doc` command. Each subcommand's code is loaded only when it is called. */
import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { repeated, shard, wholeNumber, withBookFlags, withSharedFlags, withTestingFlags } from "./flags.ts";

const BOOK = "a book's folder or one Markdown file (default: this folder if it is a book, else doc/, else docs/)";

function examples(...lines: [command: string, purpose: string][]): string {
  const width = Math.max(...lines.map(([command]) => command.length));
  return `\nExamples:\n${lines.map(([command, purpose]) => `  ${command.padEnd(width)}  ${purpose}`).join("\n")}`;
}

/** Commander would take `--no-run` for the opposite of `--run`, and let one undo the other. */
function noRunOption(): Option {
  const option = new Option("--no-run", "only compile the examples");
  option.negate = false;
  option.attributeName = () => "compileOnly";
  return option;
}

const program = new Command("doc")
  .description("Tests the examples of a Markdown book, and renders it as a website.")
  .version(manifest.version)
  .exitOverride()
  .showHelpAfterError("(`doc --help` lists the commands, and `doc COMMAND --help` their flags)")
  .addHelpText(
    "after",
    examples(
      ["doc init my-book", "start a book"],
      ["doc test my-book", "compile and run its examples"],
      ["doc serve my-book", "preview it while you write"],
      ["doc build my-book", "test it, then write the site"],
    ),
  );

withTestingFlags(program.command("test"))
  .description("compile and run every example")
  .argument("[paths...]", BOOK)
  .addOption(noRunOption())
  .option("--include-ignored", "test the examples marked `ignore` too")
  .option(
    "--filter <text>",
    "test only FILE or FILE:LINE, or else the examples that contain the text; can be repeated",
    repeated,
  )
  .option("--shard <i/n>", "test one of n parts, such as 2/4, in parallel CI jobs", shard)
  .option("--update", "write what examples print into their `output` blocks and transcripts")
  .addOption(new Option("--list", "list the examples and commands, and run nothing").conflicts("update"))
  .option("--strict", "fail on warnings too")
  .option("--allow-empty", "succeed even if there are no examples")
  .addOption(
    new Option("--format <format>", "the report's format")
      .choices(["pretty", "json", "junit", "github", "tap"])
      .default("pretty"),
  )
  .addHelpText(
    "after",
    examples(
      ["doc test README.md", "the Rust examples of one file"],
      ["doc test --run python,js", "Python and JavaScript blocks too"],
      ["doc test --filter setup.md:43", "the one example on that line"],
      ["doc test --format junit > report.xml", "a report for CI"],
    ),
  )
  .action(async (paths, flags) => {
    process.exitCode = await (await import("./test.ts")).testCommand(paths, flags);
  });

withTestingFlags(program.command("build"))
  .description("test the examples, then write the site")
  .argument("[path]", BOOK)
  .option("-o, --out <folder>", "where the site goes", "site")
  .option("--no-test", 'skip the tests, and label every example "Not tested"')
  .addOption(noRunOption().conflicts("test"))
  .option("--strict", "fail on warnings too")
  .addHelpText(
    "after",
    examples(["doc build my-book", "into site/"], ["doc build --out public --no-test", "elsewhere, without testing"]),
  )
  .action(async (path, flags) => {
    process.exitCode = await (await import("./build.ts")).buildCommand(path, flags);
  });

withTestingFlags(program.command("serve"))
  .description("preview the site, and update it on every save")
  .argument("[path]", BOOK)
  .option("-p, --port <port>", "the first port to try; 0 picks any free one", wholeNumber(0, 65_535), 3000)
  .addHelpText(
    "after",
    examples(["doc serve", "the whole book"], ["doc serve doc/setup.md", "one chapter, within its book"]),
  )
  .action(async (path, flags) => {
    await (await import("./serve.ts")).serveCommand(path, flags);
  });

withBookFlags(program.command("check"))
  .description("find broken links and unlisted chapters")
  .argument("[path]", BOOK)
  .option("--strict", "fail on warnings too")
  .addOption(new Option("--format <format>", "the report's format").choices(["pretty", "json"]).default("pretty"))
  .addHelpText("after", examples(["doc check", "the whole book"], ["doc check doc/setup.md", "one chapter"]))
  .action(async (path, flags) => {
    process.exitCode = await (await import("./check.ts")).checkCommand(path, flags);
  });

withSharedFlags(program.command("run"), {
  edition: "the edition (default: that of the book around the file, or the newest that compiles it)",
  timeout: "stop the program after this long (default: no limit)",
})
  .description("run one Rust program, without rustc")
  .argument("<file>", "the program; `mod name;` loads the files beside it")
  .argument("[args...]", "the program's own arguments, after --")
  .option("--test", "run its #[test] functions instead of main")
  .addHelpText(
    "after",
    examples(
      ["doc run hello.rs", "compile and run it"],
      ["doc run count.rs -- -l < poem.txt", "with arguments and standard input"],
    ),
  )
  .action(async (file, args, flags) => {
    process.exitCode = await (await import("./run.ts")).runCommand(file, args, flags);
  });

withBookFlags(program.command("export"))
  .description("write the files of a project that the book builds")
  .argument("[path]", BOOK)
  .requiredOption("-o, --out <folder>", "where the files go; none that exists is replaced")
  .option("--project <name>", "which project, if the book has several")
  .option("--at <chapter>", "write the files as they are after this chapter (default: the last)")
  .addHelpText(
    "after",
    examples(
      ["doc export --out till", "the finished program"],
      ["doc export --out till --at 2.md", "after one chapter"],
    ),
  )
  .action(async (path, flags) => {
    process.exitCode = (await import("./export.ts")).exportCommand(path, flags);
  });

withSharedFlags(program.command("init"), { edition: "the book's edition (default: 2024)" })
  .description("start a book")
  .argument("[folder]", "where the book goes (default: this folder)")
  .addHelpText(
    "after",
    examples(
      ["doc init my-book", "a small book that passes `doc test`"],
      ["doc init my-book --edition 2012-07", "in the Rust of July 2012"],
    ),
  )
  .action(async (folder, flags) => {
    process.exitCode = (await import("./init.ts")).initCommand(folder, flags);
  });

/** Exits with a bare message, for faults that would also break the usual error printing. */
function giveUp(message: string): never {
  process.stderr.write(`error: ${message}\n`);
  process.exit(2);
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` may leave early. That says nothing about the book, so the exit status stays what it is.
    if (error.code !== "EPIPE") giveUp(`the output cannot be written (${error.message})`);
  });
}

function requireCurrentFolder(): void {
  try {
    process.cwd();
  } catch {
    giveUp("the current folder no longer exists; change to another");
  }
}

export async function runCommandLine(args: string[]): Promise<void> {
  requireCurrentFolder();
  try {
    await program.parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else process.exitCode = (await import("./print-error.ts")).printError(error);
  }
}
