/**
 * The compiler resolved each module's imports in order, and one had to wait while the module that it reads from could
 * still gain the name. We resolve on demand, so this finds the imports that would have waited for each other for ever.
 */
import { reportUnrecovered } from "../diagnostics/error-log.ts";
import type { Declared } from "./declare.ts";
import type { Import, ModuleDefinition } from "./definitions.ts";
import { followPath, moduleOf, newSearch } from "./look-up.ts";
import { pathText } from "./resolutions.ts";

export function checkImportOrder(declared: Declared[]): void {
  const waiting = new Map<ModuleDefinition, Import[]>();
  for (const entry of importsIn(declared)) waiting.set(entry.scope, [...(waiting.get(entry.scope) ?? []), entry]);
  const sources = new Map([...waiting.values()].flat().map((entry) => [entry, sourceOf(entry)]));
  const obstacleTo = (entry: Import): Import | undefined => {
    const source = sources.get(entry);
    return source ? waiting.get(source)?.find((other) => mustPrecede(other, entry)) : undefined;
  };
  for (let hasProgressed = true; hasProgressed; ) {
    hasProgressed = false;
    for (const queue of waiting.values()) {
      while (queue[0] && !obstacleTo(queue[0])) {
        queue.shift();
        hasProgressed = true;
      }
    }
  }
  const [stuck] = [...waiting.values()].flat();
  const obstacle = stuck && obstacleTo(stuck);
  if (!obstacle) return;
  reportUnrecovered(
    "name",
    stuck.node.span,
    `unresolved import \`${pathText(stuck.node.path)}\`: it depends on itself`,
    {
      notes: obstacle === stuck ? [] : [{ span: obstacle.node.span, text: "it has to wait for this import" }],
      help:
        obstacle.node.name && stuck.node.name ? "remove or reorder the imports" : "import by name in place of a `*`",
    },
  );
}

function importsIn(declared: Declared[]): Import[] {
  return declared.flatMap((entry) => {
    if (entry.kind === "module") return importsIn(entry.contents);
    return entry.kind === "import" ? [entry.entry] : [];
  });
}

function sourceOf(entry: Import): ModuleDefinition | null {
  const { name, path } = entry.node;
  const modulePath = name ? { ...path, segments: path.segments.slice(0, -1) } : path;
  return moduleOf(followPath(modulePath, "module", entry.scope, newSearch(), entry).found);
}

/** `earlier` is an import of the module that `entry` reads from. */
function mustPrecede(earlier: Import, entry: Import): boolean {
  const wanted = entry.node.name && entry.node.path.segments.at(-1)?.name.text;
  if (!wanted) return true;
  const { value, type, module } = earlier.scope.names.items;
  const isComplete = value.has(wanted) && (type.has(wanted) || module.has(wanted));
  return !isComplete && (!earlier.node.name || earlier.node.name.text === wanted);
}
