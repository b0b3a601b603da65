import { amend, createInstance, type Instance, type TableInput } from "@evenhand/core";
import { anyLayout } from "@evenhand/core/internal";

/** Asking for payments says that the values are money, so the table need not. */
export function inMoney(table: TableInput): Instance {
  const instance = createInstance(table);
  return anyLayout(instance).features.has("money") ? instance : amend(instance, { payments: true });
}
