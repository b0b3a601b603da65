import { type EvenhandError, InputError, LIMITS, LimitError } from "@evenhand/core";
import { capitalised, counted, quote } from "@evenhand/core/internal";
import { some } from "../notes.js";
import { bestIsHighest, type Reading } from "../reading.js";
import { shellQuoted } from "../text.js";
import type { Doubt } from "./meanings.js";
import { suggestScale } from "./suggest.js";

interface Case {
  doubt: Doubt;
  word: string;
  count: number;
  /** The first few cells. */
  places: string[];
}

/** More different words than this are no scale. */
const MOST_WORDS = 30;

/** Collects the cells that have no value, for one message that names them all. */
export class Doubts {
  private readonly cases = new Map<string, Case>();
  private hasMore = false;

  get any(): boolean {
    return this.cases.size > 0;
  }

  add(doubt: Doubt, word: string, place: () => string): void {
    if (doubt === "too-long") {
      throw new LimitError(
        `${capitalised(place())}: ${quote(word)} is past the limit of ${LIMITS.digits} digits. Round it.`,
      );
    }
    let known = this.cases.get(word);
    if (!known) {
      this.hasMore ||= this.cases.size === MOST_WORDS;
      if (this.hasMore) return;
      known = { doubt, word, count: 0, places: [] };
      this.cases.set(word, known);
    }
    if (known.count++ < 3) known.places.push(place());
  }

  /** `highest` is the greatest value that the table's other cells have. */
  refusal({ options }: Reading, highest: number): EvenhandError {
    const cases = [...this.cases.values()];
    const lines = cases.slice(0, 6).map(describe);
    if (cases.length > 6)
      lines.push(`There are ${this.hasMore ? "many" : cases.length - 6} more like these.`);
    const has = (doubt: Doubt): boolean => cases.some((each) => each.doubt === doubt);
    if (has("word")) lines.push("A cell may hold a number, easy, medium, hard, or x for cannot.");
    if (this.hasMore) {
      lines.push(
        has("number")
          ? "Save the numbers without marks of thousands, and with other than three decimals."
          : 'Delete the columns that hold no ratings, or head them "notes".',
      );
    } else {
      const suggested = suggestScale(cases, bestIsHighest(options), highest);
      const scale = [options.scale?.replace(/,\s*$/, ""), suggested].filter(Boolean).join(",");
      const direction = options.ranks
        ? "1 is the most wanted"
        : `higher is ${options.goods ? "better" : "worse"}`;
      lines.push(
        `Correct the cells, or give them values (check these; ${direction}):`,
        `  --scale ${shellQuoted(scale)}`,
      );
    }
    return new InputError(has("word") ? "bad-value" : "ambiguous", lines.join("\n"));
  }
}

function describe({ doubt, word, count, places }: Case): string {
  const where = some(places, count, count > 3 ? 1 : 3);
  if (doubt === "blank") return `${counted(count, "rating")} ${count === 1 ? "is" : "are"} blank: ${where}.`;
  if (doubt === "number") return `${quote(word)} may have decimals or thousands: ${where}.`;
  if (/^#.*[!?]$|^#n\/a$/.test(word))
    return `${quote(word.toUpperCase())} is a formula without a result: ${where}.`;
  return `${quote(word)} is not a number or a word of the scale: ${where}.`;
}
