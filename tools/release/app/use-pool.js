import { isEvenhandError } from "@evenhand/worker";
import { TWELVE_BY_FORTY } from "./tables.js";

/** Cancels a call under way, and then makes one that succeeds and one that is refused. */
export async function usePool(pool) {
  const controller = new AbortController();
  const cancelled = await pool
    .solve(TWELVE_BY_FORTY, { signal: controller.signal, onProgress: () => controller.abort() })
    .catch((error) => error.name);
  const { table } = await pool.readTable(new Blob(["chore,Ann,Bo\ndishes,1,3\nbins,3,1\n"]));
  const { assignments } = await pool.solve(table);
  const refused = await pool
    .solve({ values: [["often"]] })
    .catch((error) => isEvenhandError(error) && error.code);
  return { cancelled, agents: assignments.map(({ agent }) => agent), refused };
}
