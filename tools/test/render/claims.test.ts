import { test } from "uvu";
import * as assert from "uvu/assert";
import { fence, needing } from "../doc.ts";
import { built } from "../site.ts";

function labelsOf(blocks, args = []) {
  const page = built({ "a.md": blocks.join("") }, args).site["a.html"];
  return [...page.matchAll(/class="(?:verdict|listing-title)"[^>]*>(.*?)<\/(?:p|span)>/g)].map(([, label]) =>
    label.replace(/<.*?>/g, ""),
  );
}

needing(test, "rustc")("Rust that never ran only compiles", () => {
  const idle = [
    fence("rust", "#[test] fn a() { panic!() }"),
    fence("rust", "let a = 1;", "fn main() { panic!() }"),
    fence("rust,test_harness", "#[test] #[ignore] fn a() {}"),
    fence("rust", "fn a() { panic!() }"),
  ];
  const ran = [
    fence("rust", "assert!(true);"),
    fence("rust,continues", "fn main() {}"),
    fence("rust,test_harness", "#[test] fn a() {}"),
  ];
  assert.equal(labelsOf([...idle, ...ran]), [...idle.map(() => "Compiles only"), ...ran.map(() => "Tested")]);
});

test("output that was not compared, and types that were not checked, say so", () => {
  const output = fence("output", "1");
  const blocks = ["js", "js,no_run", "ruby", "ts"].map((info) => fence(info, "console.log(1)") + output);
  assert.equal(labelsOf(blocks, ["--run", "js,ts"]), [
    ...["Tested", "Output", "Compiles only", "Output (not checked)", "Output (not checked)"],
    ...["Tested, types not checked", "Output"],
  ]);
  assert.equal(labelsOf(blocks.slice(0, 1), ["--run", "js", "--no-test"]), ["Not tested", "Output (not checked)"]);
});

test.run();
