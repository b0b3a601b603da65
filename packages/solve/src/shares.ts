import type { RunOptions, Share, SharesResult, StoppedBy, TableInput } from "@evenhand/core";
import { firstNonMultiple, firstOutweighed, requireShares, sharesAreDefined } from "@evenhand/core/internal";
import { type MaximinShares, maximinShares } from "@evenhand/mms";
import { checkShare } from "@evenhand/verify";
import { Run, type SolveOptions } from "./run.js";

/** The splits of all agents together are as large as the table, or larger. Past this many entries they are empty. */
const SPLIT_ENTRIES = 10_000_000;

/** The steps for shares that are not what was asked for. */
export const SIDE_STEPS = 10_000_000;

export interface FoundShares {
  shares?: Share[];
  stoppedBy?: StoppedBy;
}

/**
 * Each agent's maximin share with a split that attains it, or bounds where the search ran out.
 *
 * @example
 * (await shares({ values: [[7, 5, 9, 9], [7, 5, 9, 9]] })).agents[0].maximinShare; // "16"
 * @throws `not-defined` with unequal weights, forbidden pairs, crews, rules, mixed signs, past work or payments.
 */
export async function shares(table: TableInput, options: SolveOptions = {}): Promise<SharesResult> {
  const run = Run.start(table, options);
  requireShares(run.layout);
  const { shares: agents, stoppedBy } = await run.call(run.timed(), (options) => checkedShares(run, options));
  const notes = run.notes.size > 0 && { notes: [...run.notes] };
  return {
    format: "evenhand-shares/1",
    kind: run.table.kind,
    agents,
    ...(stoppedBy && { stoppedBy }),
    ...notes,
  };
}

/** The shares that a division is judged by. None where they are not defined, or `verify` knows them all. */
export async function findShares(run: Run, options: RunOptions): Promise<FoundShares> {
  const { layout } = run;
  if (!sharesAreDefined(layout)) return {};
  const needsSearch = layout.rows.some((row) => firstNonMultiple(row) >= 0 && firstOutweighed(row) >= 0);
  return needsSearch || run.isSearchable
    ? run.call(options, (options) => checkedShares(run, options, SPLIT_ENTRIES / 10))
    : {};
}

function checkedShares(
  { table, layout }: Run,
  options: RunOptions,
  mostEntries = SPLIT_ENTRIES,
): MaximinShares {
  const { n, m, copies, rows } = layout;
  const entries = rows.reduce((sum, row) => sum + n + Math.min(copies, m + n * row.counts.length), 0);
  if (entries > mostEntries) {
    const found = maximinShares(table, { ...options, splits: false });
    return { ...found, shares: found.shares.map((share) => ({ ...share, split: [] })) };
  }
  const found = maximinShares(table, options);
  for (const share of found.shares) {
    const check = checkShare(table, share);
    if (!check.valid)
      throw new Error(`A share failed its check, which is a fault in Evenhand. ${check.reason}`);
  }
  return found;
}
