import { applyDelta, type Delta, deltaOf, isSame } from "./delta";

const MOST_STEPS = 200;

export interface Step {
  /** What was done, such as `removing bins`. */
  label: string;
  /** Leads one step away from the present. */
  delta: Delta;
}

/** A value, with the ways back and forward from it. The nearest steps come last. */
export interface History<Value> {
  present: Value;
  past: Step[];
  future: Step[];
}

export type Way = "past" | "future";

export function record<Value>(history: History<Value>, next: Value, label: string): History<Value> {
  if (isSame(history.present, next)) return history;
  const step = { label, delta: deltaOf(next, history.present) };
  return { present: next, past: [...history.past, step].slice(-MOST_STEPS), future: [] };
}

/** Takes one step, if there is one, and keeps the way back. */
export function travel<Value>(history: History<Value>, way: Way): History<Value> {
  const step = history[way].at(-1);
  if (!step) return history;
  const present = applyDelta(history.present, step.delta);
  const back = { label: step.label, delta: deltaOf(present, history.present) };
  const other = way === "past" ? "future" : "past";
  return { ...history, present, [way]: history[way].slice(0, -1), [other]: [...history[other], back] };
}
