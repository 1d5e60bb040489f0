/** The flags that the commands share, and how each is read. */
import { type Command, InvalidArgumentError, Option } from "commander";
import { EDITIONS } from "../book/settings/editions.ts";
import { MAX_TIMEOUT_SECONDS, type Overrides } from "../book/settings/settings.ts";
import { ENGINE_SETTINGS, type EngineSetting } from "../runners/settings.ts";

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

export function withSharedFlags(command: Command, timeLimit = "the time limit of one example (default: 10)"): Command {
  return command
    .option("--edition <edition>", `the edition of Rust blocks that name none: ${EDITIONS.join(", ")}`)
    .option("--no-cache", "neither read nor write the cache")
    .option("-j, --jobs <count>", "how many examples run at once (default: one per core)", wholeNumber(1, 1024))
    .option("--timeout <seconds>", timeLimit, seconds);
}

/** For the commands that test a book. */
export function withTestingFlags(command: Command): Command {
  return withSharedFlags(command)
    .addOption(
      new Option(
        "--engine <engine>",
        "who judges today's Rust (default: auto, which is rustc where there is one)",
      ).choices(ENGINE_SETTINGS),
    )
    .option("--run <languages>", "also test these languages, such as js,python", list)
    .option("-L, --library-path <folders>", "where rustc finds the crates that examples use", list)
    .option("--features <names>", "switch on these features of the book's Cargo package", list)
    .option("--all-features", "switch on all of them");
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
  };
}
