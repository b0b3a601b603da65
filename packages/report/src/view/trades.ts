import type { Move, TradeWitness } from "@evenhand/core";
import { groupsOf } from "@evenhand/core/internal";
import { sumText } from "./numbers.js";
import type { Scene } from "./scene.js";
import { listOf, portion } from "./words.js";

/** One clause for each giver and taker: `Ann gives bins and laundry to Bo`. An optional place has no holder's name. */
export function handovers(moves: readonly Move[]): string[] {
  return byPair(moves).map((pair) => {
    const [{ from, to }] = pair;
    if (from === "") return `${to} takes a free place in ${goods(pair)}`;
    return to === "" ? `${from} gives up ${goods(pair)}` : `${from} gives ${goods(pair)} to ${to}`;
  });
}

/** `Ann gives bins to Bo and takes dishes: Ann's load falls from 5 to 3, Bo's stays 4.` */
export function tradeText({ moves, changes }: TradeWitness, scene: Pick<Scene, "words" | "layout">): string {
  const gainersFirst = [...changes.filter(gains), ...changes.filter((change) => !gains(change))];
  const pairs = byPair(moves);
  const [first, second] = pairs[1]?.[0].from === gainersFirst[0]?.agent ? [pairs[1], pairs[0]] : pairs;
  const isSwap =
    pairs.length === 2 &&
    moves.every(({ from, to }) => from && to) &&
    first[0].from === second[0].to &&
    first[0].to === second[0].from;
  const action = isSwap ? `${handovers(first)[0]} and takes ${goods(second)}` : listOf(handovers(moves));
  const effects = gainersFirst.slice(0, 8).map((change, k) => effect(change, scene, k === 0));
  if (scene.layout.pot) return `${action}: ${effects.join(", ")}. Those who gain could pay those who lose.`;
  if (changes.length > effects.length) effects.push("and nobody else is worse off");
  return `${action}: ${effects.join(", ")}.`;
}

type Change = TradeWitness["changes"][number];

function gains({ before, after }: Change): boolean {
  return String(before) !== String(after);
}

function effect(
  change: Change,
  { words, layout }: Pick<Scene, "words" | "layout">,
  isFirst: boolean,
): string {
  const { agent, before, after } = change;
  if (typeof before !== "string" || typeof after !== "string") {
    return `${agent} is ${gains(change) ? "better off" : "as well off as before"}`;
  }
  const subject = isFirst ? `${agent}'s ${words.value}` : `${agent}'s`;
  return gains(change)
    ? `${subject} ${layout.pot ? "goes" : words.improves} from ${sumText(before, layout)} to ${sumText(after, layout)}`
    : `${subject} stays ${sumText(after, layout)}`;
}

function goods(moves: readonly Move[]): string {
  return listOf(moves.map(portion), 20);
}

function byPair(moves: readonly Move[]): Move[][] {
  return groupsOf(moves, ({ from, to }) => JSON.stringify([from, to]));
}
