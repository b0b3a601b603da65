import type { Excuse } from "@evenhand/core";
import { counted, groupsOf } from "@evenhand/core/internal";
import type { Scene } from "../scene.js";
import { listOf } from "../words.js";
import { ruleNames } from "./wording.js";

const MOST_REASONS = 5;
const MOST_ENVIERS = 4;

/** Whose envy of more than one item is excused, and by what. */
export function excuseTexts(scene: Scene): string[] {
  const { excused = [], excusedPairs = excused.length } = scene.result.properties.ef1 ?? {};
  const reasoned = excused.map((excuse) => ({ ...excuse, why: reasonText(excuse, scene) }));
  const shown = groupsOf(reasoned, ({ why }) => why)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_REASONS);
  const texts = shown.map((pairs) => `${pairsText(pairs, scene)}: ${pairs[0].why}.`);
  const more = excusedPairs - shown.flat().length;
  return more > 0 ? [...texts, `Envy is also excused in ${counted(more, "more pair")}.`] : texts;
}

function pairsText(pairs: readonly Excuse[], { words }: Scene): string {
  const byEnvier = groupsOf(pairs, ({ agent }) => agent);
  const envied = (own: Excuse[]): string[] => own.map(({ envies }) => envies);
  if (byEnvier.length <= MOST_ENVIERS)
    return byEnvier.map((own) => `${own[0].agent} may envy ${listOf(envied(own), 4)}`).join("; ");
  const enviers = byEnvier.map(([{ agent }]) => agent);
  const [only, other] = new Set(envied([...pairs]));
  if (!other) return `${listOf(enviers, MOST_ENVIERS)} may envy ${only}`;
  return `${listOf(enviers, MOST_ENVIERS)} may envy other ${words.people}, in ${counted(pairs.length, "pair")}`;
}

function reasonText({ reason, rules }: Excuse, scene: Scene): string {
  const { words } = scene;
  const under = rules.length > 0 ? `, under ${ruleNames(rules, scene)}` : "";
  switch (reason) {
    case "limits":
      return `no single ${words.item} that would lessen it can pass between them${under}`;
    case "forbidden":
      return `the envy is over ${words.items} that the other cannot ${words.take}${under}`;
    case "pinned":
      return `the envy is over ${words.items} that must stay where they are${under}`;
  }
}
