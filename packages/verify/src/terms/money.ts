import type { Terms } from "@evenhand/core";
import type { Fraction } from "@evenhand/core/internal";
import type { Statement } from "../input/table.js";
import type { TermCheck } from "../input/term.js";
import { exact, indices } from "../input/untrusted.js";

/** With a rent, everyone takes one room. */
export const money: TermCheck = {
  names: ["payments", "cash", "rent", "payment"],
  rules: ({ terms }) =>
    terms.rent === undefined ? [] : [{ origin: "rent", per: "agent", of: "copies", min: "1", max: "1" }],
};

/** Each budget for each agent for whom it holds. */
export function budgetsOf({ own, agents }: Statement): { rule: number; agent: number; max: Fraction }[] {
  return own.flatMap((stated, rule) =>
    stated.of === "payment" && stated.max !== undefined
      ? indices(stated.agents ?? agents, agents).map((agent) => ({ rule, agent, max: exact(stated.max) }))
      : [],
  );
}

/** What the payments must add up to, if there are any. */
export function potOf({ payments, cash, rent }: Terms): Fraction | undefined {
  return payments || (cash ?? rent) !== undefined ? exact(cash ?? 0).sub(exact(rent ?? 0)) : undefined;
}
