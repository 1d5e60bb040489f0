/** The `doc` command. Each subcommand's code is loaded only when it is called. */
import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { repeated, shard, wholeNumber, withSharedFlags, withTestingFlags } from "./flags.ts";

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
      ["doc test my-book", "check and run its examples"],
      ["doc serve my-book", "preview it while you write"],
      ["doc build my-book --out site", "test it, then render the site"],
    ),
  );

withTestingFlags(program.command("test"))
  .description("check and run every example")
  .argument("[paths...]", BOOK)
  .addOption(noRunOption())
  .option("--include-ignored", "test the examples marked `ignore` too")
  .option(
    "--filter <text>",
    "only the examples at FILE or FILE:LINE, or else those that contain the text; may repeat",
    repeated,
  )
  .option("--shard <i/n>", "only the i-th of n parts, for a CI matrix", shard)
  .option("--update", "rewrite the `output` blocks and transcripts that differ from what is printed")
  .addOption(new Option("--list", "say what would run, and run nothing").conflicts("update"))
  .option("--strict", "fail on warnings too")
  .option("--allow-empty", "succeed even if there is no example")
  .addOption(
    new Option("--format <format>", "the report's format")
      .choices(["pretty", "json", "junit", "github", "tap"])
      .default("pretty"),
  )
  .addHelpText(
    "after",
    examples(
      ["doc test tutorial.md --edition 2012-07", "a tutorial in the Rust of July 2012"],
      ["doc test --run python,js", "Python and JavaScript blocks too"],
      ["doc test --filter func.md:43", "the one example on that line"],
      ["doc test --format junit > report.xml", "a report for CI"],
    ),
  )
  .action(async (paths, flags) => {
    process.exitCode = await (await import("./test.ts")).testCommand(paths, flags);
  });

withTestingFlags(program.command("build"))
  .description("test the examples, then render the site")
  .argument("[path]", BOOK)
  .option("-o, --out <folder>", "where the site goes", "site")
  .option("--no-test", "render without testing; examples are shown as not tested")
  .addOption(noRunOption().conflicts("test"))
  .option("--strict", "fail on warnings too")
  .addHelpText(
    "after",
    examples(["doc build", "doc/ into site/"], ["doc build my-book --out public --no-test", "only render"]),
  )
  .action(async (path, flags) => {
    process.exitCode = await (await import("./build.ts")).buildCommand(path, flags);
  });

withTestingFlags(program.command("serve"))
  .description("preview the site on this machine, and update it on every save")
  .argument("[path]", BOOK)
  .option("-p, --port <port>", "if it is in use, the next free one; 0 picks any", wholeNumber(0, 65_535), 3000)
  .addHelpText(
    "after",
    examples(["doc serve", "the whole book"], ["doc serve doc/func.md", "one chapter, within its book"]),
  )
  .action(async (path, flags) => {
    await (await import("./serve.ts")).serveCommand(path, flags);
  });

withSharedFlags(program.command("check"))
  .description("find broken links, anchors, images and references, and chapters that are not listed")
  .argument("[path]", BOOK)
  .option("--strict", "fail on warnings too")
  .addOption(new Option("--format <format>", "the report's format").choices(["pretty", "json"]).default("pretty"))
  .addHelpText("after", examples(["doc check", "the whole book"], ["doc check doc/func.md", "one chapter"]))
  .action(async (path, flags) => {
    process.exitCode = await (await import("./check.ts")).checkCommand(path, flags);
  });

withSharedFlags(program.command("run"), "stop the program after this long (default: no limit)")
  .description("run one Rust program in the bundled compiler, with no toolchain")
  .argument("<file>", "the program; `mod name;` loads the files beside it")
  .argument("[args...]", "the program's own arguments, after --")
  .option("--test", "run its #[test] functions instead of main")
  .addHelpText(
    "after",
    examples(
      ["doc run hello.rs --edition 2021", "without --edition, the newest one that accepts it"],
      ["doc run count.rs -- -l < poem.txt", "with arguments and standard input"],
    ),
  )
  .action(async (file, args, flags) => {
    process.exitCode = await (await import("./run.ts")).runCommand(file, args, flags);
  });

withSharedFlags(program.command("export"))
  .description("write the files of a project that the book builds; it runs nothing, and replaces nothing")
  .argument("[path]", BOOK)
  .requiredOption("-o, --out <folder>", "where the files go")
  .option("--project <name>", "which project, if the book has several")
  .option("--at <chapter>", "the files as they stand after this chapter (default: the last)")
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

withSharedFlags(program.command("init"))
  .description("start a book that passes `doc test`")
  .argument("[folder]", "where the book goes (default: this folder)")
  .addHelpText(
    "after",
    examples(
      ["doc init my-book", "in edition 2024; it needs no toolchain"],
      ["doc init my-book --edition 2012-07", "in the Rust of July 2012"],
    ),
  )
  .action(async (folder, flags) => {
    process.exitCode = (await import("./init.ts")).initCommand(folder, flags);
  });

/** For faults that the usual printing would stumble over too. */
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
