import { readAmount } from "../model/columns.js";
import type { Numeric } from "../model/ratings.js";
import type { PlacedGrid } from "../rules/bounds.js";
import type { PatternRow } from "../rules/patterns.js";
import { refuse } from "../support/errors.js";
import { type Fraction, fraction } from "../support/exact.js";
import { sum } from "../support/lists.js";
import { placed } from "../support/message.js";
import { counted } from "../support/text.js";
import type { TermDefinition } from "./definition.js";
import { figure, SWITCH } from "./forms.js";
import type { Past } from "./past.js";

export interface MoneyTerms<Figure = Numeric> {
  /** The values are sums of money, and payments remove envy. */
  payments?: boolean;
  /** A sum to share along with the items. It implies `payments`. */
  cash?: Figure;
  /** A sum to pay for the items, one each. It implies `payments`, and goods. */
  rent?: Figure;
}

export const payments: TermDefinition = {
  name: "payments",
  form: SWITCH,
  unit: "switch",
  flag: { group: "money", help: "ratings are sums of money, and payments remove all envy" },
};

export const cash: TermDefinition = {
  name: "cash",
  form: figure("a number"),
  unit: "money",
  flag: { group: "money", value: "sum", help: "payments, with this sum to share as well" },
  excludes: "rent",
};

export const rent: TermDefinition<MoneyTerms> = {
  name: "rent",
  form: figure("a number"),
  unit: "money",
  flag: { group: "money", value: "sum", help: "the items are rooms, one each, and this sum is to be paid" },
  rules: ({ rent }) => (rent === undefined ? [] : [{ per: "agent", of: "copies", min: "1", max: "1" }]),
  words: {
    name: ({ item }) => `the rule of one ${item} each`,
    summary: ({ sentence }, [rule]) => rule !== undefined && sentence(rule),
    isFixed: () => true,
  },
};

/** What the payments must add up to, if there are any. */
export function potOf(
  { payments, cash, rent }: MoneyTerms,
  grid: PlacedGrid & { past?: Past; patterns: readonly PatternRow[] },
): Fraction | undefined {
  if (!payments && cash === undefined && rent === undefined) return undefined;
  if (cash !== undefined && rent !== undefined)
    throw refuse.badTable`The table has both cash and rent. Take the cash off the rent, and give only that.`;
  if (grid.lexicographic)
    throw refuse.notDefined`Payments are not defined on a ranking, which names no sums. Give what each item is worth in money.`;
  if (grid.past)
    throw refuse.notDefined`Payments are not defined with past work, which has no price. Remove it, or divide without payments.`;
  if (grid.patterns.some(({ per }) => per === "agent"))
    throw refuse.notDefined`Payments are not defined with runs of days, weekends, a rest after a group, or a load that is none or a range. Remove those rules, or divide without payments.`;
  if (rent === undefined)
    return cash === undefined ? fraction(0n) : readAmount(cash, () => placed({ field: "cash" }, "The cash"));

  const { kind, n, leastPlaces, mostPlaces } = grid;
  if (kind === "chores")
    throw refuse.badTable`Rent is paid for rooms, which are goods, but the table is of chores. Give what each room is worth.`;
  const [least, most] = [leastPlaces, mostPlaces].map(sum);
  if (n < least || n > most) {
    throw refuse.badTable`Rent needs one room for each person, but there are ${counted(n < least ? least : most, "room")} for ${counted(n, "person", "people")}. List as many rooms as people; a room that two share has a crew of 2.`;
  }
  return readAmount(rent, () => placed({ field: "rent" }, "The rent")).neg();
}
