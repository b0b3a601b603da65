import { threadId } from "node:worker_threads";
import { serve } from "../src/thread.js";

serve({
  echo: (input) => input,
  threadId: () => threadId,
  /** Counts itself in `cells[0]`, and blocks its thread until `cells[1]` is set. */
  block(cells, { onProgress }) {
    Atomics.add(cells, 0, 1);
    onProgress({ phase: "blocked", steps: 0, maxSteps: 0 });
    Atomics.wait(cells, 1, 0);
    return threadId;
  },
  chatter(times, { onProgress }) {
    for (const phase of ["first", "second"])
      for (let steps = 0; steps < times; steps++) onProgress({ phase, steps, maxSteps: times });
  },
  fail(fields) {
    throw Object.assign(new RangeError("Out of range."), fields);
  },
  exit: () => process.exit(3),
  unsendable: () => () => {},
});
