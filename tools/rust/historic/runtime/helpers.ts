/** All that emitted code can call, besides JavaScript's own `Math`, `Number` and `String`. */
import * as bits from "./bits.ts";
import * as blocks from "./blocks.ts";
import * as counted from "./counted.ts";
import * as failures from "./failures.ts";
import * as floats from "./floats.ts";
import * as host from "./host.ts";
import * as integers from "./integers.ts";
import * as libc from "./libc.ts";
import * as logging from "./logging.ts";
import * as pointers from "./pointers.ts";
import * as positionalText from "./positional-text.ts";
import * as printing from "./printing.ts";
import * as registers from "./registers.ts";
import * as spareCapacity from "./spare-capacity.ts";
import * as strings from "./strings.ts";
import * as tasks from "./tasks.ts";
import * as utf8 from "./utf8.ts";
import * as vectors from "./vectors.ts";

export const HELPERS = {
  ...bits,
  ...blocks,
  ...counted,
  ...failures,
  ...floats,
  ...host,
  ...integers,
  ...libc,
  ...logging,
  ...pointers,
  ...positionalText,
  ...printing,
  ...spareCapacity,
  ...registers,
  ...strings,
  ...tasks,
  ...utf8,
  ...vectors,
};

export type HelperName = keyof typeof HELPERS;
