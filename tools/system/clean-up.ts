/** Ends our child processes and removes our temporary folders however this process ends. */

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const pending = new Set<() => void>();
let isListening = false;

/** Runs `action` when the process ends, unless the returned function is called first. */
export function atExit(action: () => void): () => void {
  if (!isListening) listen();
  pending.add(action);
  return () => pending.delete(action);
}

function listen(): void {
  isListening = true;
  process.on("exit", cleanUp);
  for (const signal of SIGNALS) process.on(signal, onSignal);
}

function stopListening(): void {
  isListening = false;
  process.off("exit", cleanUp);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

/** Runs the actions in reverse order, since a process must be gone before its folder can be removed. */
function cleanUp(): void {
  for (const action of [...pending].reverse()) action();
  pending.clear();
}

function onSignal(signal: NodeJS.Signals): void {
  cleanUp();
  stopListening();
  // Listening has switched off the signal's usual effect. If nobody else listens, it should have that effect.
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
}
