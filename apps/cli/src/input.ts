import { closeSync, openSync, readSync } from "node:fs";
import type { ReadOptions } from "@evenhand/core";
import type { AllocationFile, TableFile } from "@evenhand/io";
import { fileError, UsageError } from "./failure.js";
import type { Flags } from "./flags.js";
import { showProgress, tell } from "./terminal.js";

const CHUNK = 1 << 18;
const READING_OPTIONS = [
  "goods",
  "ranks",
  "lexicographic",
  "crew",
  "scale",
  "rows",
  "sheet",
  "question",
] as const;

export async function loadTable(path: string, options: ReadOptions): Promise<TableFile> {
  const { readTable } = await import("@evenhand/io");
  const table = await readTable(chunksOf(path), { ...options, name: nameOf(path) });
  for (const note of table.notes) tell(`note: ${note}`);
  return table;
}

/** Reads a table and an allocation of it. The table is read as a result file says, but for what the flags say. */
export async function loadBoth(
  tablePath: string,
  allocationPath: string,
  flags: Flags,
): Promise<{ table: TableFile; allocation: AllocationFile["allocation"] }> {
  if (tablePath === "-" && allocationPath === "-") {
    throw new UsageError("Only one file can come from standard input. Give the other by its name.");
  }
  const { readAllocation } = await import("@evenhand/io");
  let table: TableFile | undefined;
  const tableFor = async (allocation: Record<string, unknown>): Promise<TableFile> =>
    (table ??= await loadTable(tablePath, { ...storedOptions(allocation, flags), ...flags }));
  const { allocation, notes } = await readAllocation(chunksOf(allocationPath), {
    name: nameOf(allocationPath),
    table: async () => (await tableFor({})).instance,
  });
  for (const note of notes) tell(`note: ${note}`);
  return { table: await tableFor(allocation), allocation };
}

/** The reading options of a result file that no flag overrides. They change what is judged, so they are told. */
function storedOptions({ input, kind }: Record<string, unknown>, flags: Flags): ReadOptions {
  const stored: Record<string, unknown> = {
    goods: kind === "goods",
    ...(typeof input === "object" && input),
  };
  const names = READING_OPTIONS.filter(
    (name) => (stored[name] ?? false) !== false && flags[name] === undefined,
  );
  const told = names.map((name) =>
    stored[name] === true ? `--${name}` : `--${name} ${JSON.stringify(stored[name])}`,
  );
  if (told.length > 0) tell(`note: The table is read as the result file says: ${told.join(" ")}`);
  return Object.fromEntries(names.map((name) => [name, stored[name]]));
}

function nameOf(path: string): string {
  return path === "-" ? "standard input" : path;
}

async function* chunksOf(path: string): AsyncGenerator<Uint8Array> {
  if (path === "-" && process.stdin.isTTY) tell("Type or paste the file, and end with Ctrl-D.");
  let bytes = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : fileChunks(path)) {
      bytes += chunk.length;
      if (bytes > CHUNK) showProgress(() => `reading ${nameOf(path)}: ${Math.round(bytes / 1e6)} MB`);
      yield chunk;
    }
  } catch (error) {
    throw fileError("read", nameOf(path), error);
  }
}

/** One buffer serves for all chunks, because the reader copies each before it asks for the next. */
function* fileChunks(path: string): Generator<Uint8Array> {
  const file = openSync(path, "r");
  const buffer = new Uint8Array(CHUNK);
  try {
    for (let length = readSync(file, buffer); length > 0; length = readSync(file, buffer)) {
      yield buffer.subarray(0, length);
    }
  } finally {
    closeSync(file);
  }
}
