import type { Result } from "@evenhand/core";
import { type Fraction, parseExact } from "@evenhand/core/internal";
import type { SheetPayment } from "@evenhand/io";
import { tell } from "./terminal.js";

/**
 * Audits a sheet with its payments. A sheet rounds them to cents, which may leave a trace of envy, so those within
 * a cent of the ones worked out for its division stand for them. Any others are judged as they are written.
 */
export async function auditPaid(
  payments: readonly SheetPayment[] | undefined,
  audit: (paid: { agents?: readonly SheetPayment[] }) => Promise<Result>,
): Promise<Result> {
  const result = await audit({});
  if (!payments) return result;
  if (result.guarantee !== "ef" && result.agents.every(({ payment }) => payment === undefined)) {
    tell(
      "note: The sheet's payments were not checked. Add --payments, --cash or --rent, as when it was made.",
    );
    return result;
  }
  const amount = (text: string | undefined): Fraction | undefined =>
    parseExact(text ?? "", () => "A payment");
  const exact = new Map(result.agents.map(({ name, payment }) => [name, amount(payment)]));
  const isRounded = ({ name, payment }: SheetPayment): boolean =>
    exact
      .get(name)
      ?.sub(amount(payment) ?? 0)
      .abs()
      .lt("1/100") ??
    (!exact.has(name) && payment === "0");
  if (payments.every(isRounded))
    return audit({ agents: result.agents.map(({ name, payment = "0" }) => ({ name, payment })) });
  const judged = await audit({
    agents: payments.filter(({ name, payment }) => exact.has(name) || payment !== "0"),
  });
  if (judged.agents.some(({ payment }) => payment !== undefined)) return judged;
  return {
    ...judged,
    falseClaims: ["The sheet's payments do not add up to the sum that is shared or paid."],
  };
}
