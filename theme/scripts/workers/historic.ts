import { createExecutor } from "../../../tools/runners/bundled/historic.ts";
import { serveRust } from "./serve-rust.ts";

serveRust(createExecutor);
