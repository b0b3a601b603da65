import { distance } from "fastest-levenshtein";
import { type InputError, refuse } from "./errors.js";
import { quoted, type Text } from "./message.js";
import { quoteSome } from "./text.js";

const indexes = new WeakMap<readonly string[], Map<string, number>>();

/** The index of each name in a layout's `agents` or `items`. It is built once. */
export function indexOfNames(names: readonly string[]): ReadonlyMap<string, number> {
  let index = indexes.get(names);
  if (!index) {
    index = new Map();
    for (let k = 0; k < names.length; k++) index.set(names[k], k);
    indexes.set(names, index);
  }
  return index;
}

/** The indices of some names, in order; `undefined` when they are all. */
export function indicesOf(
  names: readonly string[] | undefined,
  all: readonly string[],
): Int32Array | undefined {
  if (!names || names.length === all.length) return undefined;
  const index = indexOfNames(all);
  return Int32Array.from(names, (name) => index.get(name) as number).sort();
}

/** The error for a name that the table does not have. */
export function stranger(where: Text, name: unknown, role: string, names: readonly string[]): InputError {
  return refuse.unknownName`${where} names ${quoted(name)}, which is not among the table's ${role} (${quoteSome(names)}). Spell it as the table does, or add it there.`;
}

export function nearest(name: string, known: readonly string[]): string {
  const gaps = known.map((other) => distance(name.slice(0, 60).toLowerCase(), other.toLowerCase()));
  return known.length > 0 ? `The nearest known name is "${known[gaps.indexOf(Math.min(...gaps))]}".` : "";
}

/** Finds a name as a list spells it: exactly, or else as the only one that differs in letter case or spacing. */
export function speller(names: readonly string[]): (name: string) => string | undefined {
  const loose = (name: string): string => name.normalize("NFC").trim().toLowerCase().replace(/\s+/g, " ");
  const exact = new Set(names);
  const near = new Map<string, string | undefined>();
  for (const name of names) near.set(loose(name), near.has(loose(name)) ? undefined : name);
  return (name) => (exact.has(name) ? name : near.get(loose(name)));
}
