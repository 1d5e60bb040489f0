/**
 * What Run and Edit need. `run/controls.ts` ties an example's buttons to `edits/`, which keeps the reader's code, and to
 * `run/run-example.ts`, which has a worker of `workers/` run it. The editor and the workers are loaded when first used.
 */
import { restoreEdits } from "./edits/restore.ts";
import { provide } from "./page/load.ts";
import { controlsOf } from "./run/controls.ts";

provide("runner", controlsOf);
restoreEdits();
document.addEventListener("proofbook:updated", restoreEdits);
// Another tab has changed an edit, or this page comes back from the browser's history.
addEventListener("storage", restoreEdits);
addEventListener("pageshow", restoreEdits);
