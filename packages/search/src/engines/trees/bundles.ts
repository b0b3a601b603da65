import type { Effort } from "../../effort.js";
import type { Counts } from "../../model/system.js";
import type { ReducedModel } from "../reductions/reduced.js";
import { Choice, NEVER } from "./choice.js";
import type { Relaxation, Remainder } from "./relaxation.js";

/** What the choices from some place on can still do. */
interface Outlook {
  /** The least, ideal and greatest load that they add. */
  least: number;
  ideal: number;
  greatest: number;
  /** The least slack used by each unit of load above or below the ideal. */
  raise: number;
  lower: number;
}

/**
 * Writes into `counts`, one after another, the bundles that agent i could hold in an allocation within the
 * caps and that have a copy of the largest item. Calls `visit` on each, and returns true as soon as that does,
 * or the effort is spent.
 *
 * A bundle uses up slack in two ways: by each copy in which it differs from the cheapest deal, and by what it
 * leaves unused of her cap. Bundles near the cheapest deal come first.
 */
export function someBundle(
  model: ReducedModel,
  remainder: Remainder,
  relaxation: Relaxation,
  i: number,
  counts: Counts,
  effort: Effort,
  visit: () => boolean,
): boolean {
  const { m } = model;
  const rate = relaxation.rates[i];
  const choices: Choice[] = [];
  let room = remainder.caps[i];
  let spare = relaxation.slack;
  for (const item of remainder.items) {
    const choice = new Choice(model, remainder, relaxation, i, item);
    if (choice.turns < 1) return false;
    if (choice.turns > 1) {
      choices.push(choice);
    } else {
      counts[i * m + item] = choice.most;
      room -= choice.most * choice.cost;
      spare -= choice.slackUsed(choice.most);
    }
  }
  const outlooks = outlooksOf(choices, rate);

  const choose = (k: number, room: number, spare: number): boolean => {
    const { least, ideal, greatest, raise, lower } = outlooks[k];
    if (room < least || rate * (room - greatest) > spare) return false;
    if ((ideal > room ? (ideal - room) * lower : (room - ideal) * raise) > spare) return false;
    if (k === choices.length) return visit();
    const choice = choices[k];
    for (let turn = 0; turn < choice.turns; turn++) {
      if (!effort.spend()) return true;
      const count = choice.countAt(turn);
      counts[i * m + choice.item] = count;
      if (choose(k + 1, room - count * choice.cost, spare - choice.slackUsed(count))) return true;
    }
    return false;
  };
  return choose(0, room, spare);
}

function outlooksOf(choices: readonly Choice[], rate: number): Outlook[] {
  const outlooks: Outlook[] = [{ least: 0, ideal: 0, greatest: 0, raise: rate, lower: NEVER }];
  for (let k = choices.length - 1; k >= 0; k--) {
    const { cost, fewest, most, ideal, more, fewer } = choices[k];
    const later = outlooks[outlooks.length - 1];
    const up = cost !== 0 && most > ideal ? more / Math.abs(cost) : NEVER;
    const down = cost !== 0 && fewest < ideal ? fewer / Math.abs(cost) : NEVER;
    outlooks.push({
      least: later.least + Math.min(fewest * cost, most * cost),
      ideal: later.ideal + ideal * cost,
      greatest: later.greatest + Math.max(fewest * cost, most * cost),
      raise: Math.min(later.raise, cost > 0 ? up : down),
      lower: Math.min(later.lower, cost > 0 ? down : up),
    });
  }
  return outlooks.reverse();
}
