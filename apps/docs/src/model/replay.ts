import type { Assignment } from "@evenhand/core";
import type { Step } from "@evenhand/report";
import { afterMoves } from "./moves";
import { approximate } from "./readers";

/** The market after a step. */
export interface Frame {
  assignments: Assignment[];
  /** Rounded: they only illustrate. */
  prices: Map<string, number>;
  /** The holdings that the step moved or repriced. */
  changed: Assignment[];
}

/** Plays the steps from the first up to `index`. */
export function frameAt(steps: readonly Step[], index: number): Frame {
  let frame: Frame = { assignments: [], prices: new Map(), changed: [] };
  for (const { event } of steps.slice(0, index + 1)) {
    frame.changed = [];
    if (event?.type === "start") {
      const prices = new Map(event.prices.map(({ item, price }) => [item, approximate(price)]));
      frame = { assignments: event.assignments, prices, changed: [] };
    } else if (event?.type === "transfer" || event?.type === "rebalance") {
      frame.assignments = afterMoves(frame.assignments, [event]);
      frame.changed = frame.assignments.filter(
        ({ agent, item }) => agent === event.to && item === event.item,
      );
    } else if (event?.type === "price-cut" || event?.type === "price-rise") {
      const factor = approximate(event.factor) ** (event.type === "price-cut" ? -1 : 1);
      frame.changed = frame.assignments.filter(({ agent }) => event.agents.includes(agent));
      for (const item of new Set(frame.changed.map(({ item }) => item))) {
        frame.prices.set(item, (frame.prices.get(item) ?? 0) * factor);
      }
    }
  }
  return frame;
}
