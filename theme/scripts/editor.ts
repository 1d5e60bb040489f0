import { createEditor } from "./editor/create-editor.ts";
import { provide } from "./page/load.ts";

provide("editor", createEditor);
