import type { Rota } from "@evenhand/core";
import { CANNOT, exactOf, fraction, type Layout } from "@evenhand/core/internal";
import { figure } from "../view/numbers.js";
import { listOf } from "../view/words.js";
import type { Load } from "./loads.js";

/** With fewer, having them all is no burden worth a remark. */
const MANY_TURNS = 3;
const NEARLY_ALL = 5 / 6;

/** What turns cost each person, and who has every turn, or nearly, of something that others could take. */
export function turnsTexts(layout: Layout, rota: Rota, loads: readonly Load[], flags = true): string[] {
  return [...costTexts(layout, rota), ...suggestion(layout, rota, loads, flags)];
}

function costTexts({ kind }: Layout, { withoutTurns, parts, from }: Rota): string[] {
  if (!withoutTurns) return [];
  const values = parts.flatMap(({ result }) => result.agents);
  const changes = withoutTurns.map(({ name, value }) => {
    const now = values
      .filter((agent) => agent.name === name)
      .reduce((total, agent) => total.add(exactOf(agent.value as string)), fraction(0n));
    const loss = now.sub(exactOf(value)).mul(kind === "chores" ? 1 : -1);
    const amounts = `${figure(loss.abs())} (${figure(now)} instead of ${figure(exactOf(value))})`;
    return {
      loss,
      text: loss.equals(0) ? `cost ${name} nothing` : `${loss.gt(0) ? "cost" : "save"} ${name} ${amounts}`,
    };
  });
  if (changes.every(({ loss }) => loss.equals(0))) return ["The turns cost nobody anything."];
  return [
    `By their own ratings${from ? ", in what was planned again" : ""}, the turns ${listOf(
      changes.map(({ text }) => text),
      Infinity,
    )}.`,
  ];
}

function suggestion(layout: Layout, { turns = [] }: Rota, loads: readonly Load[], flags: boolean): string[] {
  const { rows } = layout;
  const totals = layout.items.map((_, c) => loads.reduce((sum, { counts }) => sum + counts[c], 0));
  const who = loads.flatMap(({ name, counts }, i) => {
    const most = [...layout.items.keys()].filter(
      (c) =>
        counts[c] >= Math.max(MANY_TURNS, NEARLY_ALL * totals[c]) &&
        !turns.includes(layout.items[c]) &&
        rows.some(({ codes }, j) => j !== i && codes[c] !== CANNOT),
    );
    const shares = [true, false].flatMap((isAll) => {
      const items = most.filter((c) => (counts[c] === totals[c]) === isAll).map((c) => layout.items[c]);
      return items.length > 0 ? `${isAll ? "" : "nearly "}every turn of ${listOf(items, 5)}` : [];
    });
    return shares.length > 0 ? `${name} has ${shares.join(", and ")}.` : [];
  });
  if (who.length === 0) return [];
  return [
    `${who.slice(0, 8).join(" ")} Chores that are taken in turns go round instead, which may cost a little${flags ? " (--turns)" : ""}.`,
  ];
}
