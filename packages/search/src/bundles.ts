import type { Effort } from "./effort.js";
import type { Counts, Problem } from "./problem.js";
import type { Relaxation, Remainder } from "./relaxation.js";

/** An item of which the agent may take a varying number. */
interface Choice {
  item: number;
  cost: number;
  fewest: number;
  most: number;
  /** Her copies in the cheapest deal, and the least slack that each copy more or fewer uses up. */
  ideal: number;
  more: number;
  fewer: number;
  /** Over the later choices: the least, ideal and greatest load that they add. */
  least: number;
  usual: number;
  greatest: number;
  /** Over this and the later choices: the least slack used by a unit of load above or below the ideal. */
  raise: number;
  lower: number;
}

const NEVER = 1e300;

/**
 * Writes into `counts`, one after another, the bundles that agent i could hold in an allocation within the
 * caps and that have a copy of the first item. Calls `visit` on each, and returns true as soon as that does,
 * or the effort is spent.
 *
 * A bundle uses up slack in two ways: by each copy in which it differs from the cheapest deal, and by what it
 * leaves unused of her cap. Bundles near the cheapest deal come first.
 */
export function someBundle(
  { m }: Problem,
  remainder: Remainder,
  relaxation: Relaxation,
  slack: number,
  i: number,
  counts: Counts,
  effort: Effort,
  visit: () => boolean,
): boolean {
  const rate = relaxation.rates[i];
  const choices: Choice[] = [];
  let room = remainder.caps[i];
  let spare = slack;
  for (const item of remainder.items) {
    const choice = choiceOf(m, remainder, relaxation, slack, i, item);
    if (choice.fewest > choice.most) return false;
    if (choice.fewest < choice.most) {
      choices.push(choice);
    } else {
      counts[i * m + item] = choice.most;
      room -= choice.most * choice.cost;
      spare -= slackUsed(choice, choice.most);
    }
  }
  lookAhead(choices, rate);

  const choose = (k: number, room: number, spare: number): boolean => {
    if (k === choices.length) return room >= 0 && rate * room <= spare && visit();
    const choice = choices[k];
    const { cost, ideal, fewest, most } = choice;
    const over = ideal * cost + choice.usual - room;
    if ((over > 0 ? over * choice.lower : -over * choice.raise) > spare) return false;
    const first = Math.max(ideal, fewest);
    for (let turn = 0, reach = 2 * Math.max(most - first, first - fewest); turn <= reach; turn++) {
      const count = turn & 1 ? first - ((turn + 1) >> 1) : first + (turn >> 1);
      if (count < fewest || count > most) continue;
      if (!effort.spend()) return true;
      const roomLeft = room - count * cost;
      const spareLeft = spare - slackUsed(choice, count);
      if (spareLeft < 0 || roomLeft < choice.least || rate * (roomLeft - choice.greatest) > spareLeft)
        continue;
      counts[i * m + choice.item] = count;
      if (choose(k + 1, roomLeft, spareLeft)) return true;
    }
    return false;
  };
  return choose(0, room, spare);
}

function slackUsed({ ideal, more, fewer }: Choice, count: number): number {
  return count > ideal ? (count - ideal) * more : (ideal - count) * fewer;
}

function choiceOf(
  m: number,
  { open, items }: Remainder,
  { rates, cost, limit, taken }: Relaxation,
  slack: number,
  i: number,
  item: number,
): Choice {
  const at = i * m + item;
  const bid = rates[i] * cost[at];
  let more = NEVER;
  let fewer = NEVER;
  for (const j of open) {
    if (j === i) continue;
    const other = j * m + item;
    if (taken[other] > 0) more = Math.min(more, bid - rates[j] * cost[other]);
    if (taken[other] < limit[other]) fewer = Math.min(fewer, rates[j] * cost[other] - bid);
  }
  const ideal = taken[at];
  const fewest = Math.max(item === items[0] ? 1 : 0, fewer > 0 ? ideal - Math.floor(slack / fewer) : 0);
  const most = more > 0 ? Math.min(limit[at], ideal + Math.floor(slack / more)) : limit[at];
  return {
    item,
    cost: cost[at],
    fewest,
    most,
    ideal,
    more,
    fewer,
    least: 0,
    usual: 0,
    greatest: 0,
    raise: 0,
    lower: 0,
  };
}

function lookAhead(choices: readonly Choice[], rate: number): void {
  let [least, usual, greatest, raise, lower] = [0, 0, 0, rate, NEVER];
  for (let k = choices.length - 1; k >= 0; k--) {
    const choice = choices[k];
    const { cost, fewest, most, ideal } = choice;
    if (cost !== 0) {
      const more = most > ideal ? choice.more / Math.abs(cost) : NEVER;
      const fewer = fewest < ideal ? choice.fewer / Math.abs(cost) : NEVER;
      raise = Math.min(raise, cost > 0 ? more : fewer);
      lower = Math.min(lower, cost > 0 ? fewer : more);
    }
    choice.least = least;
    choice.usual = usual;
    choice.greatest = greatest;
    choice.raise = raise;
    choice.lower = lower;
    least += Math.min(fewest * cost, most * cost);
    usual += ideal * cost;
    greatest += Math.max(fewest * cost, most * cost);
  }
}
