import { counted, grouped, groupsOf } from "@evenhand/core/internal";
import { obstacleIn } from "../scene.js";
import { itemLabel } from "../times.js";
import { listOf, sentences } from "../words.js";
import type { Envied } from "./envy.js";
import { mostTempting, oneByOne, type Sight, type Viewpoint } from "./outlook.js";

/** Up to this many other people, a paragraph goes through them all. */
export const ALL_NAMED = 7;
const MOST_CAUSES = 3;

type Some = { holders: readonly number[]; heads?: number };

export function headsIn(groups: readonly Some[]): number {
  return groups.reduce((sum, { holders, heads = holders.length }) => sum + heads, 0);
}

/** Some people by name, the rest by their number. It reads no more of them than it names. */
export function someOf<Group extends Some>(
  groups: readonly Group[],
  most: number,
  text: (holder: number, group: Group) => string,
): string {
  const heads = headsIn(groups);
  const named = groups
    .slice(0, most)
    .flatMap((group) => group.holders.slice(0, most).map((holder) => text(holder, group)));
  return listOf(
    heads > most ? [...named.slice(0, most - 1), `${grouped(heads - most + 1)} more`] : named,
    most,
  );
}

/** What the other bundles come to for the viewer. */
export function othersText<Size>(view: Viewpoint<Size>): string {
  const { scene, viewer, name, measure, own, others } = view;
  const { layout, words, has } = scene;
  const [comparable, barred] = [
    others.filter(({ isBeyond }) => !isBeyond),
    others.filter(({ isBeyond }) => isBeyond),
  ];
  const whose = (holder: number): string => `${layout.agents[holder]}'s`;
  const amount = ({ size, holders: [holder] }: Sight<Size>): string => {
    const mine = measure.ownBeside?.(holder) ?? own.size;
    const text = has("weights") ? measure.bar(size, holder).label : measure.text(size);
    return measure.compare(mine, viewer, own.size, viewer) === 0
      ? text
      : `${text} (against ${measure.text(mine)} while both were there)`;
  };
  const lead = `For ${name}, ${has("past") ? "counting past work, " : ""}`;
  const costs = (): string => {
    if (headsIn(comparable) > ALL_NAMED) {
      const [[first], [last]] = [1, -1].map((sign) => mostTempting(view, comparable, 1, sign));
      return `${lead}the most tempting of ${grouped(headsIn(comparable))} other bundles is ${whose(first.holders[0])}, which would come to ${amount(first)}; the least tempting would come to ${amount(last)}.`;
    }
    const each = oneByOne(comparable).sort((a, b) => a.holders[0] - b.holders[0]);
    const clauses = each.map(
      (sight, k) =>
        `${whose(sight.holders[0])} ${k === 0 ? `${words.items} would come ` : ""}to ${amount(sight)}`,
    );
    return `${lead}${listOf(clauses)}.`;
  };
  const [heads, first] = [headsIn(barred), barred[0]?.holders[0]];
  return sentences(
    comparable.length > 0 && costs(),
    heads === 1 &&
      `${whose(first)} ${words.items} cannot be compared: ${name} cannot ${words.take} ${itemLabel(layout.items[obstacleIn(scene, viewer, first) as number], layout)}.`,
    heads > 1 &&
      `${heads <= 4 ? `${someOf(barred, 4, whose)} ${words.items}` : `${grouped(heads)} bundles`} cannot be compared: each has a ${words.item} that ${name} cannot ${words.take}.`,
  );
}

/** Whom the viewer envies, and what accounts for it. */
export function envyText<Size>({ scene, name, others }: Viewpoint<Size>): string {
  const { layout, words, hasIncomparables } = scene;
  const envies: Envied[] = [];
  for (const sight of others) if (sight.envies) for (const envy of sight.envies) envies.push(envy);
  if (envies.length === 0)
    return `${name} envies nobody${hasIncomparables ? `, counting only ${words.items} that both can ${words.take}` : ""}.`;
  const label = (item: number): string => itemLabel(layout.items[item], layout);
  const order = ["lasts", "excused", "ends"];
  const causes = groupsOf(envies, ({ item, verdict }) =>
    verdict === "excused" ? -1 : 2 * item + Number(verdict === "ends"),
  );
  causes.sort(([a], [b]) => order.indexOf(a.verdict) - order.indexOf(b.verdict));
  if (causes.length > 2 && causes[0][0].verdict === "ends") {
    const each = someOf(
      envies,
      ALL_NAMED,
      (holder, { item }) => `${label(item)} for ${layout.agents[holder]}`,
    );
    return `${name} envies ${grouped(headsIn(envies))} people, but each time one ${words.item} accounts for that: ${each}.`;
  }
  const more = causes.slice(MOST_CAUSES).reduce((sum, alike) => sum + headsIn(alike), 0);
  return sentences(
    ...causes.slice(0, MOST_CAUSES).map((alike) => {
      const [{ item, verdict }] = alike;
      const envy = `${name} envies ${someOf(alike, 4, (holder) => layout.agents[holder])}`;
      return {
        ends: `${envy}, but one ${words.item} accounts for that: ${label(item)}.`,
        excused: `${envy} by more than one ${words.item}, which is excused: what would end it cannot change hands.`,
        lasts: `${envy}, and no single ${words.item} accounts for that, not even ${label(item)}.`,
      }[verdict];
    }),
    more > 0 && `${name} also envies ${counted(more, "other")}.`,
  );
}
