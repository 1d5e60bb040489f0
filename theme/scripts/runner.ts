import { provide } from "./page/load.ts";
import { controlsOf } from "./run/controls.ts";

provide("runner", controlsOf);
