import type { AllocationInput, Result } from "@evenhand/core";
import type { Payment } from "@evenhand/money";
import { checkPayments } from "@evenhand/verify";
import { loadMoney } from "../lazy.js";
import type { Run } from "../run.js";

/** The payments that come with an allocation; if none do, those that would remove its envy. */
export async function paymentsIn(
  run: Run,
  allocation: AllocationInput,
  isLegal: boolean,
): Promise<Payment[] | undefined> {
  if (!run.layout.features.has("money")) return undefined;
  const given = statedPayments(allocation);
  if (given.length > 0) return given;
  const { assignments = allocation } = allocation as Partial<Result>;
  const derived = isLegal ? (await loadMoney()).paymentsFor(run.table, assignments) : undefined;
  run.notes.add(
    derived
      ? "The division came with no payments. Those shown were worked out for it."
      : `The division came with no payments${isLegal ? `, and none${run.layout.budgets ? " within the budgets" : ""} could remove its envy` : ""}.`,
  );
  return derived;
}

/** The checker takes payments over only if everyone has one and they add up. Envy is then a verdict's matter. */
export function misstatedPayments({ table, layout }: Run, file: object, truth: Result): string[] {
  const given = statedPayments(file);
  if (given.length === 0) return [];
  if (!layout.features.has("money")) return ["The file has payments, but the table was not read as money."];
  if (truth.agents.every(({ payment }) => payment !== undefined)) return [];
  const check = checkPayments(table, truth.assignments, given);
  return check.valid ? [] : [`The file's payments are not valid. ${check.reason}`];
}

function statedPayments(file: object): Payment[] {
  const { agents } = file as { agents?: unknown };
  return Array.isArray(agents) ? agents.filter((agent) => agent?.payment !== undefined) : [];
}
