import { type Amount, isEvenhandError, LIMITS } from "@evenhand/core";
import { indexOfNames, parseExact, quote } from "@evenhand/core/internal";

export type Check = { valid: true } | { valid: false; reason: string };

/** Evidence comes from files, so it is read field by field. The first flaw ends its check. */
class Flaw extends Error {}

export function reject(reason: string): never {
  throw new Flaw(reason);
}

/** Runs a check, which either returns or calls {@link reject}. */
export function attempt(check: () => unknown): Check {
  try {
    check();
    return { valid: true };
  } catch (error) {
    if (error instanceof Flaw) return { valid: false, reason: error.message };
    throw error;
  }
}

export type Fields = Readonly<Record<string, unknown>>;

export function readFields(value: unknown, what: string): Fields {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return value as Fields;
  return reject(`${what} is ${quote(value)}, where an object should stand.`);
}

export function readList(value: unknown, what: string): readonly unknown[] {
  return Array.isArray(value) ? value : reject(`${what} is ${quote(value)}, where a list should stand.`);
}

/** A list of objects, from the field `name`. */
export function readEntries(value: unknown, name: string): Fields[] {
  return Array.from(readList(value, `"${name}"`), (entry) => readFields(entry, `An entry of "${name}"`));
}

/** The index of an agent or item. */
export function readName(value: unknown, names: readonly string[], role: "agent" | "item"): number {
  const index = indexOfNames(names).get(value as string);
  const among = role === "agent" ? "the table's agents" : "the items to divide";
  return index ?? reject(`${quote(value)} is not among ${among}.`);
}

export function readCount(value: unknown): number {
  if (typeof value === "number" && Number.isInteger(value) && value > 0 && value <= LIMITS.items)
    return value;
  return reject(`A count is ${quote(value)}, where a number of copies should stand.`);
}

/** A number from 0 up. It is not in lowest terms: reducing long fractions costs more than checking them. */
export interface Quotient {
  readonly n: bigint;
  readonly d: bigint;
}

/** A rate is a product of up to one ratio of cells for each agent. */
const QUOTIENT_DIGITS = 4 * LIMITS.digits * LIMITS.agents;

export function readNumber(value: unknown, what: string): Quotient {
  const parts =
    typeof value === "string" &&
    value.length <= 2 * QUOTIENT_DIGITS &&
    /^(\d+)(?:\/(0*[1-9]\d*))?$/.exec(value);
  if (parts) return { n: BigInt(parts[1]), d: BigInt(parts[2] ?? 1) };
  try {
    const number = parseExact(value, () => what, LIMITS.denominatorDigits);
    if (number?.gte(0)) return number;
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    reject(`${what} is ${quote(value)}, which has too many digits.`);
  }
  return reject(`${what} is ${quote(value)}, where a number from 0 up should stand.`);
}

/** One number for each of `names`, from entries such as `{ agent, rate }`. */
export function readNumbers(
  list: unknown,
  names: readonly string[],
  role: "agent" | "item",
  field: "rate" | "price",
): Quotient[] {
  const numbers = new Map<number, Quotient>();
  for (const entry of readEntries(list, `${field}s`)) {
    const index = readName(entry[role], names, role);
    if (numbers.has(index)) reject(`${quote(names[index])} has two ${field}s.`);
    numbers.set(index, readNumber(entry[field], `The ${field} of ${quote(names[index])}`));
  }
  return names.map((name, index) => numbers.get(index) ?? reject(`${quote(name)} has no ${field}.`));
}

export function compareQuotients(a: Quotient, b: Quotient): number {
  return Math.sign(Number(a.n * b.d - b.n * a.d));
}

/** Rejects a stated amount that is not the true one. */
export function requireAmount(stated: unknown, truth: Amount, what: string): void {
  if (typeof truth === "string") {
    if (compareQuotients(readNumber(stated, what), readNumber(truth, what)) === 0) return;
    reject(`${what} is ${truth}, not ${quote(stated)}.`);
  }
  const counts = readList(stated, what);
  if (counts.length === truth.length && truth.every((count, tier) => count === counts[tier])) return;
  reject(`${what} has other counts in its tiers than stated.`);
}
