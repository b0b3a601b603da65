import { CANNOT, counted, grouped, wholeTotal } from "@evenhand/core/internal";
import { bars } from "./bars.js";
import { sumMeasure, tierMeasure } from "./measures.js";
import { figureInProse, percent } from "./numbers.js";
import { type Sight, type Viewpoint, viewpoint } from "./outlook.js";
import { copiesHeld, type Scene } from "./scene.js";
import type { Explanation } from "./types.js";
import { amountText, listOf, sentences } from "./words.js";

/** Up to this many people, a chart has a bar for everyone. */
const ALL_BARS = 30;
/** In a larger group, it has the viewer's own and this many others. */
const SOME_BARS = 7;
/** Up to this many other people, a paragraph goes through them all. */
const ALL_NAMED = 7;

/** A paragraph and a chart for one person, in their own ratings. */
export function explain(scene: Scene, viewer: number): Explanation {
  if (scene.layout.lexicographic) {
    const view = viewpoint(scene, viewer, tierMeasure(scene, viewer));
    const held = counted(copiesHeld(scene.holdings, viewer), scene.words.item);
    const tiers = view.own.size.length > 0 ? `: ${view.measure.text(view.own.size)}` : "";
    return explanation(view, `${view.name} has ${held}${tiers}.`);
  }
  const view = viewpoint(scene, viewer, sumMeasure(scene, viewer));
  return explanation(view, partText(view));
}

function explanation<Size>(view: Viewpoint<Size>, opening: string): Explanation {
  const { name, scene, own, others, ranked } = view;
  const isAll = scene.layout.n <= ALL_BARS;
  const shown = isAll ? others.toSpliced(view.viewer, 0, own) : [own, ...ranked.slice(0, SOME_BARS)];
  const subject = isAll ? "Each bundle" : `${name}'s bundle and the ${SOME_BARS} most tempting others`;
  const basis = scene.layout.lexicographic ? `top tier in ${name}'s ranking` : `${name}'s ratings`;
  return {
    name,
    text: sentences(
      opening,
      ...(others.length > 0 ? [othersText(view), envyText(view)] : []),
      shareText(view),
    ),
    caption: `${subject}, by ${basis}. ${scene.chores ? "Shorter" : "Longer"} is better.`,
    bars: bars(view, shown),
  };
}

function partText({ scene, viewer, name, measure, own }: Viewpoint<bigint>): string {
  const { layout, holdings, words, chores } = scene;
  const row = layout.rows[viewer];
  const held = `${name} has ${counted(copiesHeld(holdings, viewer), words.item)}`;
  const total = layout.hasCrews ? totalOverPlaces(scene, viewer) : wholeTotal(row);
  if (total === 0n) return `${held}, and rates nothing above 0.`;
  const canTakeAll = row.counts[CANNOT] === 0;
  const whole = `${chores ? "all the work" : "everything"}${canTakeAll ? "" : ` that ${name} can ${words.take}`}`;
  const allWeight = layout.weights.reduce((a, b) => a + b);
  const due = `${layout.hasWeights ? "by weight it" : "an equal part"} would be ${percent(layout.weights[viewer], allWeight)}`;
  return sentences(
    `${held}. By ${name}'s ratings ${whole} comes to ${measure.text(total)},`,
    `and ${name} ${chores ? "carries" : "gets"} ${measure.text(own.size)} of that,`,
    `or ${percent(own.size, total)}${layout.n > 1 && canTakeAll ? `; ${due}` : ""}.`,
  );
}

function totalOverPlaces({ layout }: Scene, viewer: number): bigint {
  const item = Int32Array.from(layout.items.keys());
  const count = layout.quantities.map((quantity, index) => quantity * layout.crews[index]);
  const everything = { start: Int32Array.of(0, layout.m), item, count };
  return sumMeasure({ layout, holdings: everything }, viewer).size({ from: 0, to: layout.m });
}

function othersText<Size>({ scene, name, measure, others, ranked }: Viewpoint<Size>): string {
  const { layout, words } = scene;
  const comparable = (others.length <= ALL_NAMED ? others : ranked).filter((s) => s.obstacle === undefined);
  const barred = others.filter(({ obstacle }) => obstacle !== undefined);
  const whose = ({ holder }: Sight<Size>): string => `${layout.agents[holder]}'s`;
  const amount = ({ size, holder }: Sight<Size>): string =>
    layout.hasWeights ? measure.bar(size, holder).label : measure.text(size);
  const [first, ...rest] = comparable;
  const costs = (): string => {
    const opening = `${whose(first)} ${words.items}`;
    return comparable.length <= ALL_NAMED
      ? `For ${name}, ${listOf([`${opening} would come to ${amount(first)}`, ...rest.map((s) => `${whose(s)} to ${amount(s)}`)])}.`
      : `For ${name}, the most tempting of ${grouped(comparable.length)} other bundles is ${whose(first)}, which would come to ${amount(first)}; the least tempting would come to ${amount(rest[rest.length - 1])}.`;
  };
  return sentences(
    first && costs(),
    barred.length === 1 &&
      `${whose(barred[0])} chores cannot be compared: ${name} cannot do ${layout.items[barred[0].obstacle as number]}.`,
    barred.length > 1 &&
      `${barred.length <= 4 ? `${listOf(barred.map(whose))} chores` : `${grouped(barred.length)} bundles`} cannot be compared: each has a chore that ${name} cannot do.`,
  );
}

function envyText<Size>({ scene, name, ranked }: Viewpoint<Size>): string {
  const { layout, words, chores } = scene;
  const causes = new Map<string, { item: string; ends: boolean; holders: string[] }>();
  for (const { holder, envy } of ranked) {
    if (!envy) continue;
    const key = `${envy.item} ${envy.ends}`;
    const cause = causes.get(key) ?? { item: layout.items[envy.item], ends: envy.ends, holders: [] };
    causes.set(key, cause);
    cause.holders.push(layout.agents[holder]);
  }
  if (causes.size === 0) {
    const scope = chores && layout.hasForbidden ? ", counting only chores that both can do" : "";
    return `${name} envies nobody${scope}.`;
  }
  if (causes.size > 2 && [...causes.values()].every(({ ends }) => ends)) {
    const each = ranked.flatMap(({ holder, envy }) =>
      envy ? `${layout.items[envy.item]} for ${layout.agents[holder]}` : [],
    );
    return `${name} envies ${grouped(each.length)} people, but each time one ${words.item} accounts for that: ${listOf(each, ALL_NAMED)}.`;
  }
  const lastingFirst = [...causes.values()].sort((a, b) => Number(a.ends) - Number(b.ends));
  const more = lastingFirst.slice(3).reduce((sum, { holders }) => sum + holders.length, 0);
  return sentences(
    ...lastingFirst.slice(0, 3).map(({ item, ends, holders }) => {
      const envy = `${name} envies ${listOf(holders, 4)}`;
      return ends
        ? `${envy}, but one ${words.item} accounts for that: ${item}.`
        : `${envy}, and no single ${words.item} accounts for that, not even ${item}.`;
    }),
    more > 0 && `${name} also envies ${counted(more, "other")}.`,
  );
}

function shareText<Size>({ scene, viewer, name }: Viewpoint<Size>): string | false {
  const { maximinShare, shareBounds } = scene.result.agents[viewer];
  const share = maximinShare
    ? amountText(maximinShare)
    : shareBounds && `between ${figureInProse(shareBounds.lower)} and ${figureInProse(shareBounds.upper)}`;
  return (
    share !== undefined &&
    `${name}'s maximin share, the best that ${name} could make sure of by splitting the ${scene.words.items} and picking last, is ${share}.`
  );
}
