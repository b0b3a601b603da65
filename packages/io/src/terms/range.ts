import { folded } from "../text.js";

/** From `min` to `max`, which may be Infinity. */
export interface Range {
  min: number;
  max: number;
}

const BETWEEN = /^(\d{1,7}) ?(?:[-–—−]|\.\.\.?|to|or|bis|à) ?(\d{1,7})$/;
const AT_LEAST = /^(\d{1,7}) ?(?:\+|or more)$|^(?:at least|min\.?|>=|≥) ?(\d{1,7})$/;
const AT_MOST = /^(?:at most|up to|max\.?|<=|≤) ?(\d{1,7})$/;

/** Reads `2`, `2-4`, `2 to 4`, `1+` or `up to 3`. The least may be above the most. */
export function readRange(text: string): Range | undefined {
  const typed = folded(text).replace(/^'/, "");
  if (/^\d{1,7}$/.test(typed)) return { min: Number(typed), max: Number(typed) };
  const between = BETWEEN.exec(typed);
  if (between) return { min: Number(between[1]), max: Number(between[2]) };
  const least = AT_LEAST.exec(typed);
  if (least) return { min: Number(least[1] ?? least[2]), max: Infinity };
  const most = AT_MOST.exec(typed);
  return most ? { min: 0, max: Number(most[1]) } : undefined;
}

/** A range as a rule states it. */
export function boundsOf({ min, max }: Range): { min: number; max?: number } {
  return max === Infinity ? { min } : { min, max };
}

/** Collects names under equal keys, in the order of their first appearance. */
export function sameAs<T>(
  names: readonly string[],
  termOf: (index: number) => T | undefined,
): [T, string[]][] {
  const found = new Map<string, [T, string[]]>();
  names.forEach((name, index) => {
    const term = termOf(index);
    if (term === undefined) return;
    const key = JSON.stringify(term);
    found.get(key)?.[1].push(name) ?? found.set(key, [term, [name]]);
  });
  return [...found.values()];
}
