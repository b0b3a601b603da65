import type { Rota } from "@evenhand/core";
import { dateOf, weekdayOf } from "@evenhand/core/internal";
import type { TableFile } from "@evenhand/io";
import type { Command } from "commander";
import { deliver } from "../deliver.js";
import { UsageError } from "../failure.js";
import {
  addEffortFlags,
  addReadingFlags,
  addRuleFlags,
  collect,
  type Flags,
  FORCE_HELP,
  solveOptions,
  TABLE_HELP,
  TITLE_FLAG,
  wholeNumber,
} from "../flags.js";
import { loadBoth, loadTable } from "../input.js";
import { isRota } from "../output.js";
import { addAbsences, addSwap, type RotaFlags, rotaOptions } from "../rota-flags.js";
import { tell } from "../terminal.js";

const EXAMPLE = `Examples:
  evenhand rota chores.csv --weeks 8 --start 2027-01-04 --out fridge.html
  evenhand rota chores.csv --turns bathroom --away "Ann=2027-01-18..2027-01-31"
  evenhand rota chores.csv --history ticked.xlsx --out ann.ics --for Ann
  evenhand rota chores.csv --keep rota.json --from 2027-02-01 --out new.json
  evenhand rota chores.csv --keep rota.xlsx --swap "dishes 2027-01-19=Bo" --out new.xlsx
  evenhand rota ward.csv --weeks 4 --rest 11h --max running=5 --whole-weekends --out ward.html

  A column "every" says when a chore is due: week (the default), day, Mon Thu, 2 weeks, month or 2nd Saturday.
  Limits on counts and hours hold for each week; running, off, weekends, --within and --turns over the whole.
`;

const DEFAULT_WEEKS = 8;

export function addRota(program: Command): void {
  const command = program
    .command("rota")
    .description("plan who does what on which date, fairly over all the weeks")
    .argument("<table>", TABLE_HELP)
    .option("--weeks <n>", `how many weeks to plan, up to 156 (default: ${DEFAULT_WEEKS})`, wholeNumber)
    .option("--start <date>", "the first day, like 2027-01-04 (default: the coming Monday)");
  addAbsences(command)
    .optionsGroup("What came before:")
    .option(
      "--history <file>",
      "past work: an earlier rota or result, or a sheet of who did what; may be repeated",
      collect,
    )
    .option("--keep <file>", "a rota to go on with: its JSON, workbook or CSV")
    .option(
      "--from <date>",
      "with --keep: duties before this date stay, and as few later ones change as can be",
    )
    .option("--afresh", "with --from: plan the later duties anew, however many change")
    .option(
      "--swap <duty=duty>",
      'with --keep: like "dishes 2027-01-19=cooking 2027-01-20", or "dishes 2027-01-19=Bo" to hand one over; may be repeated',
      addSwap,
    )
    .optionsGroup("Output:")
    .option(...TITLE_FLAG)
    .option("--json", "print JSON instead of words")
    .option("--out <file>", "also save the rota as .html, .xlsx, .ics, .csv, .md or .json")
    .option("--for <person>", "with --out x.ics: only this person's events")
    .option("--force", FORCE_HELP)
    .addHelpText("before", EXAMPLE);
  addEffortFlags(addRuleFlags(addReadingFlags(command)));
  // A rota refuses this, with the reason.
  command.options.find((option) => option.attributeName() === "lexicographic")?.hideHelp();

  command.action((path: string, { weeks, start, afresh, swap, ...flags }: RotaFlags) =>
    deliver(flags, flags.requests ? [path, flags.requests] : [path], async () => {
      const { table: file, keep } = await loadWithKept(path, flags);
      const { table, options } = await rotaOptions(flags, file);
      const { rota } = await import("@evenhand/rota");
      const result = await rota(table.instance, {
        ...solveOptions(flags),
        ...(keep
          ? { keep, start, weeks }
          : { start: start ?? comingMonday(), weeks: weeks ?? DEFAULT_WEEKS }),
        ...options,
        afresh,
        swaps: swap,
      });
      return { table, result };
    }),
  );
}

/** The table is read as the kept rota says that it was. */
async function loadWithKept(path: string, flags: Flags): Promise<{ table: TableFile; keep?: Rota }> {
  if (flags.keep === undefined) return { table: await loadTable(path, flags) };
  const { table, allocation } = await loadBoth(path, flags.keep, flags, { rota: true });
  if (isRota(allocation)) return { table, keep: allocation };
  throw new UsageError(
    `--keep ${flags.keep} is not a rota's JSON, workbook or CSV. Save one with --out rota.json, or give this file as --history.`,
  );
}

/** Today, if it is a Monday where the machine is. */
function comingMonday(): string {
  const now = new Date();
  const today = Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()) / 86_400_000;
  const monday = dateOf(today + ((7 - weekdayOf(today)) % 7));
  tell(`note: The rota starts on the coming Monday, ${monday}. --start sets another day.`);
  return monday;
}
