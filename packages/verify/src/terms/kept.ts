import type { Result, Terms } from "@evenhand/core";
import { assignmentsIn, type Grid, groupsOf, indexOfNames } from "@evenhand/core/internal";
import { bundlesOf } from "../input/ratings.js";
import type { TermCheck } from "../input/term.js";

/** Each kept assignment is held. Those of one item and count share a rule. */
export const kept: TermCheck = {
  names: ["kept"],
  rules(table) {
    const pins = (table.terms.kept ? bundlesOf(table, table.terms.kept) : []).flatMap((bundle, agent) =>
      Array.from(bundle, ([item, count]) => ({ agent: table.agents[agent], item: table.items[item], count })),
    );
    return groupsOf(pins, ({ item, count }) => `${count} ${item}`).map((alike) => ({
      origin: "kept",
      per: "agent",
      of: "copies",
      agents: alike.map(({ agent }) => agent),
      items: [alike[0].item],
      min: String(alike[0].count),
    }));
  },
};

/** The table's own kept assignments, and any that a result says it kept beyond those. */
export function keptBy({ terms, ...grid }: Grid & { terms: Terms }, result: unknown): Terms["kept"] {
  const { input, changes } = (result ?? {}) as Partial<Result>;
  if (!input?.keep) return terms.kept;
  const [agents, items] = [indexOfNames(grid.agents), indexOfNames(grid.items)];
  const [own, asked, withdrawn] = [terms.kept, input.keep, changes?.withdrawn].map((list = []) =>
    bundlesOf(
      grid,
      assignmentsIn(list).filter(({ agent, item }) => agents.has(agent) && items.has(item)),
    ),
  );
  const more = asked.flatMap((bundle, i) =>
    Array.from(bundle, ([item, count]) => ({
      agent: grid.agents[i],
      item: grid.items[item],
      count: count - (withdrawn[i].get(item) ?? 0) - (own[i].get(item) ?? 0),
    })).filter(({ count }) => count > 0),
  );
  return more.length > 0 ? [...assignmentsIn(terms.kept ?? []), ...more] : terms.kept;
}
