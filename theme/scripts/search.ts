import { provide } from "./page/load.ts";
import { createSearch } from "./search/engine.ts";

provide("search", createSearch);
