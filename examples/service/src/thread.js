// Runs on the pool's threads. Reading, solving and writing the answer all take time, so all three happen here.
import { readTable } from "@evenhand/io";
import { outcome, solve } from "@evenhand/solve";
import { serve } from "@evenhand/worker/thread";

export const jobs = {
  /** @param {{ file: Uint8Array, options: import("./request.js").Options }} job */
  async divide({ file, options: { goods, ranks, crew, scale, ...solving } }) {
    // Nobody reads a service's notes, so a field that would not be used is refused.
    const { instance, notes, input } = await readTable(file, { goods, ranks, crew, scale, strict: true });
    const result = await solve(instance, { ...solving, strict: true });
    // With `input`, which says how the file was read, `evenhand verify` can check the result later.
    return JSON.stringify({
      outcome: outcome(result),
      notes,
      result: { ...result, input: { ...input, ...result.input } },
    });
  },
};

serve(jobs);
