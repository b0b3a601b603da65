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

export function startHistory<Value>(present: Value): History<Value> {
  return { present, past: [], future: [] };
}

export function record<Value>(history: History<Value>, next: Value, label: string): History<Value> {
  if (isSame(history.present, next)) return history;
  const step = { label, delta: deltaOf(next, history.present) };
  return { present: next, past: [...history.past, step].slice(-MOST_STEPS), future: [] };
}

/** Puts `next` in the place of the last change, so that Undo takes back a word and not a letter. */
export function revise<Value>(history: History<Value>, next: Value, label: string): History<Value> {
  return record({ ...undo(history), future: [] }, next, label);
}

export function undo<Value>(history: History<Value>): History<Value> {
  const { present, past, future } = history;
  const step = past.at(-1);
  if (!step) return history;
  const earlier = applyDelta(present, step.delta);
  const back = { label: step.label, delta: deltaOf(earlier, present) };
  return { present: earlier, past: past.slice(0, -1), future: [...future, back] };
}

export function redo<Value>(history: History<Value>): History<Value> {
  return mirrored(undo(mirrored(history)));
}

function mirrored<Value>({ present, past, future }: History<Value>): History<Value> {
  return { present, past: future, future: past };
}
