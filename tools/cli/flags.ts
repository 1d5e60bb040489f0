/** The flags that the commands share, and how each is read. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { MAX_TIMEOUT_SECONDS, type Overrides } from "../book/settings/settings.ts";
import { ENGINE_SETTINGS, type EngineSetting } from "../runners/settings.ts";
import { HISTORIC_EDITIONS, MODERN_EDITIONS } from "../rust/common/editions.ts";

export interface SharedFlags {
  edition?: string;
  engine?: EngineSetting;
  cache: boolean;
  jobs?: number;
  timeout?: number;
  run?: string[];
  libraryPath?: string[];
  features?: string[];
  allFeatures?: boolean;
  strict?: boolean;
  checkValues?: boolean;
  preprocessors?: boolean;
}

export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= MAX_TIMEOUT_SECONDS) return Number(text);
  throw new InvalidArgumentError(`Give a number of seconds above 0 and up to ${MAX_TIMEOUT_SECONDS}.`);
}

export function shard(text: string): { index: number; count: number } {
  const [, index = 0, count = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("Give I/N with I from 1 to N, such as 2/4.");
}

/** For a flag that may be repeated, or given a list with commas. */
function list(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(",").map((item) => item.trim())].filter((item) => item !== "");
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

type SharedFlag = "edition" | "cache" | "jobs" | "timeout";

const EDITION_CHOICES = `${MODERN_EDITIONS.join(", ")}, or the historic ${HISTORIC_EDITIONS.join(", ")}`;

/** Every command accepts these flags, so that a script can pass the same ones to all. Its help lists only those in `help`. */
export function withSharedFlags(command: Command, help: Partial<Record<SharedFlag, string>> = {}): Command {
  const option = (flags: string, text: string | undefined): Option => new Option(flags, text).hideHelp(!text);
  return command
    .addOption(option("--edition <edition>", help.edition && `${help.edition}: ${EDITION_CHOICES}`))
    .addOption(option("--no-cache", help.cache))
    .addOption(option("-j, --jobs <count>", help.jobs).argParser(wholeNumber(1, 1024)))
    .addOption(option("--timeout <seconds>", help.timeout).argParser(seconds));
}

/** For the commands that read a book. */
export function withBookFlags(command: Command, help: Partial<Record<SharedFlag, string>> = {}): Command {
  return withSharedFlags(command, help).option(
    "--preprocessors",
    "run the programs that book.toml names as preprocessors",
  );
}

/** For the commands that test a book. */
export function withTestingFlags(command: Command): Command {
  return withBookFlags(command, {
    edition: "the edition of Rust blocks that have none of their own",
    cache: "neither read nor write the cache",
    jobs: "how many examples run at once (default: one per core)",
    timeout: "how long one example may run (default: 10)",
  })
    .addOption(
      new Option(
        "--engine <engine>",
        "the compiler for today's Rust; the default, auto, is rustc if you have it",
      ).choices(ENGINE_SETTINGS),
    )
    .option("--run <languages>", "test these languages too, such as js,python", list)
    .option("-L, --library-path <folders>", "where rustc finds built crates for the examples", list)
    .option("--check-values", "check comments such as `//=> 3` and `#> 3`")
    .option("--features <names>", "switch on these features of the book's Cargo package", list)
    .option("--all-features", "switch on all features of that package");
}

export function overridesOf(flags: SharedFlags): Overrides {
  return {
    edition: flags.edition,
    engine: flags.engine,
    run: flags.run,
    libraryPaths: flags.libraryPath,
    features: flags.features,
    allFeatures: flags.allFeatures,
    timeoutSeconds: flags.timeout,
    strict: flags.strict,
    checkValues: flags.checkValues,
    preprocessors: flags.preprocessors,
  };
}
