/** The crate that holds many examples, a module each, and runs the one that a variable names. */

import { maskRust } from "../../rust/common/outline.ts";
import type { Job, JobFile } from "../job.ts";

export const MERGED_ROOT = "merged.rs";
export const SELECTOR_VARIABLE = "PROOFBOOK_EXAMPLE";
/**
 * The prefix of each example's module. If it shows in the output, as in a type's name, the example is rerun by itself.
 */
export const MODULE_PREFIX = "proofbook_example_";

export function mergedCrate(jobs: Job[]): JobFile[] {
  const modules = jobs.map((_, index) => `mod ${MODULE_PREFIX}${index};`);
  const arms = jobs.map((_, index) => `        "${index}" => ${MODULE_PREFIX}${index}::${MODULE_PREFIX}entry(),`);
  const root = `#![allow(warnings)]
${modules.join("\n")}
fn main() -> ::std::process::ExitCode {
    let selected = ::std::env::var("${SELECTOR_VARIABLE}").unwrap();
    unsafe { ::std::env::remove_var("${SELECTOR_VARIABLE}") };
    match &*selected {
${arms.join("\n")}
        _ => ::std::process::abort(),
    }
}
`;
  // The entry function is inside the module because `main` and its return type are private there.
  const entry = `pub fn ${MODULE_PREFIX}entry() -> ::std::process::ExitCode { ::std::process::Termination::report(main()) }`;
  const members = jobs.map((job, index) => ({
    name: moduleFile(index),
    text: `${rootedInModule(job.main.text, index)}\n${entry}\n`,
  }));
  return [{ name: MERGED_ROOT, text: root }, ...members];
}

function rootedInModule(source: string, index: number): string {
  const cuts = [...maskRust(source).matchAll(/\bcrate::/g)].map((match) => match.index + match[0].length);
  return [0, ...cuts].map((start, piece) => source.slice(start, cuts[piece])).join(`${MODULE_PREFIX}${index}::`);
}

export function moduleFile(index: number): string {
  return `${MODULE_PREFIX}${index}.rs`;
}
