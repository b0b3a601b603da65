import { type Amount, isEvenhandError, LIMITS } from "@evenhand/core";
import {
  type Fraction,
  indexOfNames,
  parseExact,
  quote,
  quoted,
  refuse,
  requireExact,
} from "@evenhand/core/internal";
import { compareQuotients, type Quotient } from "./quotient.js";

/** With `undecided`, the claim is not confirmed, but not shown false either. */
export type Check = { valid: true } | { valid: false; reason: string; undecided?: true };

/** Evidence comes from files, so it is read field by field. The first flaw ends its check. */
class Flaw extends Error {}
class Undecided extends Flaw {}

export function reject(reason: string): never {
  throw new Flaw(reason);
}

export function leaveOpen(reason: string): never {
  throw new Undecided(reason);
}

/** Runs a check, which either returns or calls {@link reject}. */
export function attempt(check: () => unknown): Check {
  try {
    check();
    return { valid: true };
  } catch (error) {
    if (!(error instanceof Flaw)) throw error;
    return { valid: false, reason: error.message, ...(error instanceof Undecided && { undecided: true }) };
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

/** A rate is a product of up to one ratio of cells for each agent. */
const QUOTIENT_DIGITS = 4 * LIMITS.digits * LIMITS.agents;

export function readSigned(value: unknown, what: string, wanted = "a number"): Quotient {
  const parts =
    typeof value === "string" &&
    value.length <= 2 * QUOTIENT_DIGITS &&
    /^(-?\d+)(?:\/(0*[1-9]\d*))?$/.exec(value);
  if (parts) return { n: BigInt(parts[1]), d: BigInt(parts[2] ?? 1) };
  try {
    const number = parseExact(value, () => what, LIMITS.denominatorDigits);
    if (number) return { n: number.s * number.n, d: number.d };
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    reject(`${what} is ${quote(value)}, which has too many digits.`);
  }
  return reject(`${what} is ${quote(value)}, where ${wanted} should stand.`);
}

export function readNumber(value: unknown, what: string): Quotient {
  const number = readSigned(value, what, "a number from 0 up");
  return number.n >= 0n
    ? number
    : reject(`${what} is ${quote(value)}, where a number from 0 up should stand.`);
}

/** One number for each of `names`, from entries such as `{ agent, rate }` or `{ name, payment }`. */
export function readNumbers(
  list: unknown,
  names: readonly string[],
  role: "agent" | "item",
  field: "rate" | "price" | "payment",
): Quotient[] {
  const numbers = new Map<number, Quotient>();
  for (const entry of readEntries(list, `${field}s`)) {
    const index = readName(entry[field === "payment" ? "name" : role], names, role);
    if (numbers.has(index)) reject(`${quote(names[index])} has two ${field}s.`);
    numbers.set(
      index,
      (field === "payment" ? readSigned : readNumber)(entry[field], `The ${field} of ${quote(names[index])}`),
    );
  }
  return names.map((name, index) => numbers.get(index) ?? reject(`${quote(name)} has no ${field}.`));
}

/** Rejects a stated amount that is not the true one. */
export function requireAmount(stated: unknown, truth: Amount, what: string): void {
  if (typeof truth === "string") {
    if (compareQuotients(readSigned(stated, what), readSigned(truth, what)) === 0) return;
    reject(`${what} is ${truth}, not ${quote(stated)}.`);
  }
  const counts = readList(stated, what);
  if (counts.length === truth.length && truth.every((count, tier) => count === counts[tier])) return;
  reject(`${what} has other counts in its tiers than stated.`);
}

/** A number of a table, which was validated when its instance was built. */
export function exact(value: unknown): Fraction {
  return requireExact(value, () => "A number of the table");
}

export function indices(names: readonly string[], all: readonly string[]): number[] {
  return names.map((name) => indexOfNames(all).get(name) as number);
}

export function unknownTerm(name: string): Error {
  return refuse.outsideClass`The checker does not cover tables with ${quoted(name, { field: name })}. Update the Evenhand packages.`;
}
