import type { Instance, PastDuties } from "@evenhand/core";
import { termsOf } from "@evenhand/core/internal";
import type { DivideOptions } from "@evenhand/solve";
import type { Flags } from "./flags.js";
import { chunksOf, nameOf } from "./input.js";
import { tell } from "./terminal.js";

/** What `--keep`, `--without` and `--history` give the solver beside the table. */
export async function loadCircumstances(
  flags: Flags,
  table: Instance,
): Promise<Pick<DivideOptions, "keep" | "without" | "history">> {
  const { keep, history } = flags;
  const without = flags.without?.flatMap((entry) =>
    namesIn(entry, table.agents, termsOf(table).about?.system?.agentIds),
  );
  return {
    ...(keep !== undefined && {
      keep: await loadKept(keep, table, { ...flags, ...(without && { without }) }),
    }),
    ...(without && { without }),
    ...(history && { history: await loadHistory(history, table) }),
  };
}

export async function loadHistory(paths: readonly string[], table: Instance): Promise<PastDuties[]> {
  const { readHistory } = await import("@evenhand/io");
  const periods: PastDuties[] = [];
  for (const path of paths) {
    const { history, notes } = await readHistory(chunksOf(path), { name: nameOf(path), table });
    for (const note of notes) tell(`note: ${note}`);
    periods.push(...history);
  }
  return periods;
}

async function loadKept(path: string, table: Instance, flags: Flags): Promise<DivideOptions["keep"]> {
  const { flagsOf, optionsOfResult, readAllocation } = await import("@evenhand/io");
  const { allocation, notes } = await readAllocation(chunksOf(path), { name: nameOf(path), table });
  for (const note of notes) tell(`note: ${note}`);
  const { without, ...stored } = optionsOfResult(allocation);
  const missing = flagsOf(
    Object.fromEntries(Object.entries(stored).filter(([name]) => name !== "reading" && !(name in flags))),
  );
  if (missing)
    tell(
      `note: ${nameOf(path)} was made with ${missing}, which this run leaves out. Give each again to keep it.`,
    );
  const back = table.agents.filter(
    (name) => Array.isArray(without) && without.includes(name) && !flags.without?.includes(name),
  );
  if (back.length > 0)
    tell(
      `note: Those whom ${nameOf(path)} left out take part again. If they are still out, add ${flagsOf({ without: back })}.`,
    );
  return allocation;
}

/** One name or id in any letter case, or several between commas. A stranger is left for the solver to refuse. */
export function namesIn(entry: string, agents: readonly string[], ids: readonly string[] = []): string[] {
  const key = (name: string): string => name.trim().normalize("NFC").toLowerCase();
  const find = (name: string): string | undefined =>
    agents.includes(name)
      ? name
      : (agents[ids.findIndex((id) => key(id) === key(name))] ??
        agents.find((agent) => key(agent) === key(name)));
  const whole = find(entry);
  return whole === undefined ? entry.split(",").map((name) => find(name) ?? name.trim()) : [whole];
}
