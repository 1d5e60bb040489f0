export { bodyOf } from "./items.ts";
