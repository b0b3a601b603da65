import { asPlan, type Plan } from "./plan";

const KEY = "evenhand-playground/1";

/** The tab's own storage comes first, so that two tabs each get their own table back on a reload. */
const STORES = ["sessionStorage", "localStorage"] as const;

export function loadPlan(): Plan | undefined {
  const plans = STORES.map((store) =>
    attempt(() => asPlan(JSON.parse(window[store].getItem(KEY) ?? "null"))),
  );
  return plans.find(Boolean);
}

/** Returns whether a reload will bring the plan back. */
export function savePlan(plan: Plan): boolean {
  const text = JSON.stringify(plan);
  const saved = STORES.map((store) =>
    attempt(() => {
      window[store].setItem(KEY, text);
      return true;
    }),
  );
  return saved[0] === true;
}

/** Storage throws when it is full or switched off. */
function attempt<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
