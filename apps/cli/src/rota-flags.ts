import type { Instance } from "@evenhand/core";
import type { DutyAt, RotaOptions } from "@evenhand/rota";
import { type Command, InvalidArgumentError } from "commander";
import { loadHistory, namesIn } from "./circumstances.js";
import { collect, type Flags } from "./flags.js";

type Away = NonNullable<RotaOptions["away"]>;
type Swaps = NonNullable<RotaOptions["swaps"]>;
export type RotaFlags = Flags &
  Pick<RotaOptions, "weeks" | "start" | "from" | "away" | "afresh"> & {
    turns?: true | string[];
    swap?: Swaps;
  };

export function addTurnsAndAbsences(command: Command): Command {
  return command
    .option(
      "--turns [chores]",
      'everyone takes these in turn, like "bathroom,bins"; with no list, all',
      addTurns,
    )
    .option(
      "--away <person=dates>",
      'an absence, like "Ann=2027-01-18..2027-01-31"; may be repeated',
      addAbsence,
    );
}

/** What a rota is planned or checked with, beside its table. */
export async function rotaOptions(
  { from, away, turns, history }: RotaFlags,
  table: Instance,
): Promise<Pick<RotaOptions, "from" | "away" | "turns" | "history">> {
  return {
    from,
    away,
    turns: Array.isArray(turns) ? turns.flatMap((entry) => namesIn(entry, table.items)) : turns,
    history: history && (await loadHistory(history, table)),
  };
}

function addTurns(list: string, earlier: RotaFlags["turns"]): RotaFlags["turns"] {
  return earlier === true ? true : collect(list, earlier);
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
