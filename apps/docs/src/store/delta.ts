/**
 * What turns one JSON value into another: a new value (none, for a field that goes), changes to some of its
 * parts, or a stretch of a list cut out and another put in.
 */
export type Delta =
  { to?: unknown } | { parts: Record<string, Delta> } | { at: number; cut: number; put: unknown[] };

type Parts = Record<string, unknown>;

const hasParts = (value: unknown): value is Parts => typeof value === "object" && value !== null;

/** Whether two JSON values are alike. Parts that they share are not looked into. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!hasParts(a) || !hasParts(b) || Array.isArray(a) !== Array.isArray(b)) return false;
  if (Array.isArray(a)) return a.length === b.length && a.every((part, k) => isSame(part, b[k]));
  return Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

/** The change from one value to another. Its size is that of the change, so that a long history fits in storage. */
export function deltaOf(from: unknown, to: unknown): Delta {
  if (!hasParts(from) || !hasParts(to) || Array.isArray(from) !== Array.isArray(to)) return { to };
  if (Array.isArray(from) && Array.isArray(to) && from.length !== to.length) return spliceOf(from, to);
  const changed = Object.keys({ ...from, ...to }).filter((key) => !isSame(from[key], to[key]));
  return { parts: Object.fromEntries(changed.map((key) => [key, deltaOf(from[key], to[key])])) };
}

function spliceOf(from: unknown[], to: unknown[]): Delta {
  const shorter = Math.min(from.length, to.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(from[head], to[head])) head++;
  while (head + tail < shorter && isSame(from.at(-1 - tail), to.at(-1 - tail))) tail++;
  return { at: head, cut: from.length - head - tail, put: to.slice(head, to.length - tail) };
}

/** The value after the change. What did not change is shared, and nothing is changed in place. */
export function applyDelta<Value>(value: Value, delta: Delta): Value {
  if ("put" in delta) {
    const list = value as unknown[];
    return [...list.slice(0, delta.at), ...delta.put, ...list.slice(delta.at + delta.cut)] as Value;
  }
  if (!("parts" in delta)) return delta.to as Value;
  const copy = (Array.isArray(value) ? [...value] : { ...value }) as Parts;
  for (const [key, part] of Object.entries(delta.parts)) {
    copy[key] = applyDelta(copy[key], part);
    if (copy[key] === undefined) delete copy[key];
  }
  return copy as Value;
}
