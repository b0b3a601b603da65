import { refuse } from "../support/errors.js";
import { type Fraction, fraction } from "../support/exact.js";
import { counted, quote } from "../support/text.js";
import type { Grid, Layout } from "./layout.js";
import { readAmount } from "./lists.js";
import type { Terms } from "./table.js";

type Setting = Grid & Pick<Layout, "bounds" | "past" | "leastPlaces" | "mostPlaces">;

/** What the payments must add up to, if there are any. Refuses a table on which they may not remove envy. */
export function potOf({ payments, cash, rent }: Terms, setting: Setting): Fraction | undefined {
  if (!payments && cash === undefined && rent === undefined) return undefined;
  if (cash !== undefined && rent !== undefined)
    throw refuse.badTable`The table has both cash and rent. Take the cash off the rent, and give only that.`;
  const obstacle = obstacleIn(setting);
  if (obstacle) throw refuse.notDefined`Payments are not defined ${obstacle}`;
  if (rent === undefined) return cash === undefined ? fraction(0n) : readAmount(cash, () => "The cash");

  const { kind, n, leastPlaces, mostPlaces } = setting;
  if (kind === "chores")
    throw refuse.badTable`Rent is paid for rooms, which are goods, but the table is of chores. Give what each room is worth.`;
  const [least, most] = [leastPlaces, mostPlaces].map((places) =>
    places.reduce((sum, count) => sum + count, 0),
  );
  if (n < least || n > most) {
    throw refuse.badTable`Rent needs one room for each person, but there are ${counted(n < least ? least : most, "room")} for ${counted(n, "person", "people")}. List as many rooms as people; a room that two share has a crew of 2.`;
  }
  return readAmount(rent, () => "The rent").neg();
}

function obstacleIn({ agents, items, weights, bounds, past, lexicographic }: Setting): string | undefined {
  const heavier = weights.findIndex((weight) => weight !== weights[0]);
  const team = bounds.find((bound) => bound.per === "item");
  if (lexicographic) return "on a ranking, which names no sums. Give what each item is worth in money.";
  if (heavier >= 0)
    return `with unequal weights, as ${quote(agents[0])} and ${quote(agents[heavier])} have: no payments may remove envy then. Remove the weights, or divide without payments.`;
  if (team)
    return `with team limits, as ${quote(items[team.owner])} has: no payments may remove envy then. Remove those limits, or divide without payments.`;
  return past && "with past work, which has no price. Remove it, or divide without payments.";
}
