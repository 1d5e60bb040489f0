/** Finds and ends all that a child process has started. The child must lead a process group of its own. */
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";

interface ProcessRow {
  id: number;
  parent: number;
  group: number;
  residentBytes: number;
}

const IS_WINDOWS = process.platform === "win32";

function linuxRow(id: string): ProcessRow[] {
  try {
    const status = readFileSync(`/proc/${id}/status`, "latin1");
    const field = (name: string): number => Number(new RegExp(`^${name}:\\s*(\\d+)`, "m").exec(status)?.[1] ?? 0);
    return [{ id: Number(id), parent: field("PPid"), group: field("NSpgid"), residentBytes: field("VmRSS") * 1024 }];
  } catch {
    // The process has ended since it was listed.
    return [];
  }
}

function processTable(): ProcessRow[] {
  if (IS_WINDOWS) return [];
  if (process.platform === "linux")
    return readdirSync("/proc")
      .filter((name) => /^\d+$/.test(name))
      .flatMap(linuxRow);
  const listing = spawnSync("ps", ["-A", "-o", "pid=,ppid=,pgid=,rss="], { encoding: "utf8" }).stdout ?? "";
  return listing.split("\n").map((line) => {
    const [id = 0, parent = 0, group = 0, kilobytes = 0] = line.trim().split(/\s+/).map(Number);
    return { id, parent, group, residentBytes: kilobytes * 1024 };
  });
}

/** The leader's group, and descendants that have left it. */
function treeOf(leader: number): ProcessRow[] {
  const table = processTable();
  const tree = new Set(table.filter(({ id, group }) => id === leader || group === leader));
  for (const member of tree) {
    for (const child of table.filter(({ parent }) => parent === member.id)) tree.add(child);
  }
  return [...tree];
}

/** Zero on Windows, which has no cheap way to ask. */
export function memoryOfTree(leader: number): number {
  return treeOf(leader).reduce((sum, { residentBytes }) => sum + residentBytes, 0);
}

function kill(id: number): void {
  try {
    process.kill(id, "SIGKILL");
  } catch {
    // The process has already ended.
  }
}

/** For a leader that has exited: ends what it left running in the background. */
export function killGroup(leader: number): void {
  if (!IS_WINDOWS) kill(-leader);
}

export function killTree(leader: number): void {
  if (IS_WINDOWS) spawnSync("taskkill", ["/pid", String(leader), "/t", "/f"], { stdio: "ignore" });
  const tree = treeOf(leader);
  killGroup(leader);
  for (const { id } of tree) kill(id);
}
