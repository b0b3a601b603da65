import type { Terms } from "@evenhand/core";
import type { Fraction } from "@evenhand/core/internal";
import type { TermCheck } from "../input/table.js";
import { exact } from "../input/untrusted.js";

/** With a rent, everyone takes one room. */
export const money: TermCheck = {
  names: ["payments", "cash", "rent"],
  rules: ({ terms }) =>
    terms.rent === undefined ? [] : [{ origin: "rent", per: "agent", of: "copies", min: "1", max: "1" }],
};

/** What the payments must add up to, if there are any. */
export function potOf({ payments, cash, rent }: Terms): Fraction | undefined {
  return payments || (cash ?? rent) !== undefined ? exact(cash ?? 0).sub(exact(rent ?? 0)) : undefined;
}
