/** What budgets and shares did to a division with payments. */

import { AUDIT, type Fraction } from "@evenhand/core/internal";
import { exact, moneyText } from "./numbers.js";
import { atShareOf, moneyMeasure } from "./people/money.js";
import { agentIndex, type Scene } from "./scene.js";
import { exactPaymentsOf } from "./settlement.js";
import { listOf, sentences } from "./words.js";

/** Which budgets bind, and what they or the shares cost. */
export function costTexts(scene: Scene): string[] {
  const { layout, result, kind, words } = scene;
  const { compromise, properties } = result;
  if (!compromise || result.impossible?.what === "rules") return [];
  const { binding, cost, basis } = compromise;
  if (binding.length === 0 && cost === "0") return [];
  const money = (sum: string): string => moneyText(exact(sum), layout);
  const isNamed = (name: string): boolean => binding.some((each) => each.name === name);
  const spent = exactPaymentsOf(scene)?.flatMap((payment, i) =>
    layout.budgets?.[i]?.equals(payment.neg()) && !isNamed(layout.agents[i]) ? layout.agents[i] : [],
  );
  const cause =
    binding.length === 0
      ? "Keeping envy down"
      : `Keeping ${binding.length > 1 ? "these budgets" : "that budget"}`;
  const loss =
    kind === "chores"
      ? `the ${words.items} cost that much more in all`
      : `the ${words.items} are worth that much less to those who get them`;
  return [
    ...binding.map(({ name, wouldPay }) => {
      const budget = layout.budgets?.[agentIndex(layout, name)];
      return `${name}'s budget${budget ? ` of ${moneyText(budget, layout)}` : ""} binds: with no budgets, ${name} would pay ${money(wouldPay)}.`;
    }),
    ...(spent?.length ? [`${listOf(spent)} ${spent.length > 1 ? "pay" : "pays"} a whole budget.`] : []),
    cost === "0"
      ? `${cause} costs nothing in all, and only changes who pays or has what.`
      : sentences(
          `${cause} costs ${money(cost)}: ${loss}.`,
          properties.ef?.status === "holds" &&
            (basis
              ? "A finished search showed that no envy-free division costs less."
              : "An envy-free division that costs less may exist."),
        ),
  ];
}

/** Where payments leave envy or break a budget: why, how much, and what would be enough. */
export function shortfallTexts(scene: Scene): string[] {
  const { layout, result, has } = scene;
  const { compromise, impossible, properties } = result;
  if (!compromise || (properties.ef?.status === "holds" && properties.rules?.status !== "fails")) return [];
  const { budgets = [], pot } = layout;
  const money = (sum: Fraction): string => moneyText(sum, layout);
  const more = compromise.enough?.map(({ name, budget }) => {
    const [needed, own] = [exact(budget).ceil(2), budgets[agentIndex(layout, name)]];
    return `${name} could pay ${money(needed)}${own ? ` (${money(needed.sub(own))} more)` : ""}`;
  });
  const remedy = more
    ? `Nobody would need to envy if ${listOf(more)}.`
    : has("budgets") && impossible && "Greater budgets alone were not found to help.";
  if (impossible?.what === "rules") {
    const all = budgets.reduce((sum: Fraction, budget) => sum.add(budget ?? 0), exact("0"));
    return [
      sentences(
        `The budgets add up to ${money(all)}, and the rent is ${money((pot as Fraction).neg())}.`,
        remedy,
      ),
    ];
  }
  const within = has("budgets") ? " within the budgets" : "";
  const envy = result.method !== AUDIT && greatestEnvy(scene);
  return [
    sentences(
      impossible && `A finished search showed that no division is envy-free with any payments${within}.`,
      envy &&
        `This one has the least envy ${compromise.basis ? "that there can be" : "that was found"}. ${envy}`,
    ),
    remedy || "",
  ].filter(Boolean);
}

/** Who envies most, as a sentence. With shares, pairs are ranked by their envy for one share. */
function greatestEnvy(scene: Scene): string | undefined {
  const { layout } = scene;
  const owed = exactPaymentsOf(scene);
  let most: { viewer: number; holder: number; envy: Fraction; rank: Fraction } | undefined;
  for (let viewer = 0; owed && viewer < layout.n; viewer++) {
    const { size, isBeyond } = moneyMeasure(scene, viewer, owed, owed);
    const own = size(viewer).gain;
    for (let holder = 0; holder < layout.n; holder++) {
      const { gain } = size(holder);
      const envy = (atShareOf(layout, viewer, holder, gain) ?? gain).sub(own);
      const rank = envy.div(layout.weights[viewer]);
      if (rank.gt(most?.rank ?? 0) && !isBeyond?.(holder)) most = { viewer, holder, envy, rank };
    }
  }
  return (
    most &&
    `${layout.agents[most.viewer]} envies ${layout.agents[most.holder]} by ${moneyText(most.envy, layout)}, and nobody by more${scene.has("weights") ? ", share for share" : ""}.`
  );
}
