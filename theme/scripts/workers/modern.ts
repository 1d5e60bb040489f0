import { createExecutor } from "../../../tools/runners/bundled/modern.ts";
import { serveRust } from "./serve-rust.ts";

serveRust(createExecutor);
