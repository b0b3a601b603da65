import { amend, type Instance, type ShiftRequest } from "@evenhand/core";
import { termsOf } from "@evenhand/core/internal";
import type { TableFile } from "@evenhand/io";
import type { DutyAt, RotaOptions } from "@evenhand/rota";
import { type Command, InvalidArgumentError } from "commander";
import { loadHistory } from "./circumstances.js";
import type { Flags } from "./flags.js";
import { chunksOf, nameOf } from "./input.js";
import { tell } from "./terminal.js";

type Away = NonNullable<RotaOptions["away"]>;
type Swaps = NonNullable<RotaOptions["swaps"]>;
export type RotaFlags = Flags &
  Pick<RotaOptions, "weeks" | "start" | "from" | "away" | "afresh"> & {
    requests?: string;
    swap?: Swaps;
  };

export function addAbsences(command: Command): Command {
  return command
    .option(
      "--away <person=dates>",
      'an absence, like "Ann=2027-01-18..2027-01-31"; may be repeated',
      addAbsence,
    )
    .option("--requests <file>", "a sheet of person, date, shift and rating: a number, x, must or off");
}

/**
 * What a rota is planned or checked with. Turns at single items are taken out of the table's rules, since a rota
 * keeps those without being a roster.
 */
export async function rotaOptions(
  { from, away, turns, requests, history }: RotaFlags,
  file: TableFile,
): Promise<{
  table: TableFile;
  options: Pick<RotaOptions, "from" | "away" | "turns" | "requests" | "history">;
}> {
  const { rules = [] } = termsOf(file.instance);
  const single = rules.filter((rule) => turns && rule.turns && !rule.wish && rule.items?.length === 1);
  const groups = rules.flatMap((rule) =>
    rule.turns && rule.items && !single.includes(rule) ? (rule.name ?? []) : [],
  );
  const { turns: _, ...input } = file.input;
  const table = turns && {
    ...file,
    instance: amend(file.instance, { rules: rules.filter((rule) => !single.includes(rule)) }),
    input: { ...input, ...(groups.length > 0 && { turns: groups }) },
  };
  const { instance } = table ?? file;
  const options = {
    from,
    away,
    turns: turns && single.flatMap(({ items = [] }) => items),
    requests: requests === undefined ? undefined : await loadRequests(requests, instance),
    history: history && (await loadHistory(history, instance)),
  };
  return { table: table ?? file, options };
}

async function loadRequests(path: string, table: Instance): Promise<ShiftRequest[]> {
  const { readRequests } = await import("@evenhand/io");
  const { requests, notes } = await readRequests(chunksOf(path), { name: nameOf(path), table });
  for (const note of notes) tell(`note: ${note}`);
  return requests;
}

/** `Ann=2027-01-18..2027-01-31`, either end of which may be open, or `Ann=2027-01-18`. Commas part several. */
function addAbsence(text: string, earlier: Away = []): Away {
  const [, agent, dates] = /^(.+)=([^=]+)$/s.exec(text) ?? [];
  const spans = dates?.split(",").map((span) => span.split(/\.\.+| to /).map((date) => date.trim()));
  if (!spans || spans.some((ends) => ends.length > 2 || ends.join("") === ""))
    throw new InvalidArgumentError('Give a name and dates, like "Ann=2027-01-18..2027-01-31".');
  return [
    ...earlier,
    ...spans.map(([from, until = from]) => ({ agent, from: from || undefined, until: until || undefined })),
  ];
}

/** `dishes 2027-01-19=cooking 2027-01-20`, or `dishes 2027-01-19=Bo`. After a date may stand whose duty it is. */
export function addSwap(text: string, earlier: Swaps = []): Swaps {
  const dutyIn = (side = ""): DutyAt | undefined => {
    const [, item, date, agent] =
      /^\s*(.+?)\s+(?:on\s+)?(\d{4}-\d\d-\d\d)(?:\s+(\S.*?))?\s*$/s.exec(side) ?? [];
    return item ? { item, date, agent } : undefined;
  };
  const [, left, right] = /^(.+?\d{4}-\d\d-\d\d[^=]*)=(.*\S.*)$/s.exec(text) ?? [];
  const [duty, other] = [dutyIn(left), dutyIn(right)];
  if (!duty)
    throw new InvalidArgumentError(
      'Give two duties, like "dishes 2027-01-19=cooking 2027-01-20", or one and who takes it, like "dishes 2027-01-19=Bo".',
    );
  return [...earlier, { ...duty, ...(other ? { with: other } : { to: right.trim() }) }];
}
