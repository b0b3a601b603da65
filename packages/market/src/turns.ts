import type { Layout } from "@evenhand/core/internal";

/** Each agent's part of the whole, rounded. */
export function partsOf({ weights }: Layout): Float64Array {
  const total = weights.reduce((sum, weight) => sum + weight);
  return Float64Array.from(weights, (weight) => Number((weight << 1000n) / total) / 2 ** 1000);
}

/** How many of `left` copies to take in one turn: few enough that later turns can even things out. */
export function helping(left: number, part: number): number {
  return Math.max(1, Math.floor((left * part) / 2));
}

/**
 * Lets agents take turns, always the one who is `before` all others, until none is left or `turn` says "stop".
 * A turn may only move its agent back in that order. `queue` is used up as a binary heap.
 */
export function takeTurns(
  queue: number[],
  before: (a: number, b: number) => boolean,
  turn: (agent: number) => "stay" | "leave" | "stop",
): void {
  const sink = (from: number): void => {
    const agent = queue[from];
    let at = from;
    for (let child = 2 * at + 1; child < queue.length; child = 2 * at + 1) {
      if (child + 1 < queue.length && before(queue[child + 1], queue[child])) child++;
      if (!before(queue[child], agent)) break;
      queue[at] = queue[child];
      at = child;
    }
    queue[at] = agent;
  };
  for (let at = (queue.length >> 1) - 1; at >= 0; at--) sink(at);
  while (queue.length > 0) {
    const next = turn(queue[0]);
    if (next === "stop" || (next === "leave" && queue.length === 1)) return;
    if (next === "leave") queue[0] = queue.pop() as number;
    sink(0);
  }
}

/** All agents, kept in the order of `before` while some move back in it. */
export class Queue {
  readonly agents: Int32Array;

  constructor(
    n: number,
    private readonly before: (a: number, b: number) => boolean,
  ) {
    this.agents = new Int32Array(n).map((_, agent) => agent).sort((a, b) => (before(a, b) ? -1 : 1));
  }

  moveBack(agent: number): void {
    const { agents } = this;
    const from = agents.indexOf(agent);
    let to = from;
    for (let last = agents.length - 1; to < last; ) {
      const middle = (to + last + 1) >> 1;
      if (this.before(agents[middle], agent)) to = middle;
      else last = middle - 1;
    }
    agents.copyWithin(from, from + 1, to + 1)[to] = agent;
  }
}
