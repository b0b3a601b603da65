import { mostly } from "../../lists.js";
import { filledColumn, type SheetRow } from "../../rows/sheet.js";
import { folded, tidy } from "../../text.js";

/** An OpenReview profile, like `~Ann_Lee1`, or an address. */
export const ACCOUNT = /^(~\S+\d|\S+@\S+)$/;

/** The columns of OpenReview's edges, if this is their header. Either end may be the person. A missing one is −1. */
export function edgeColumns(
  header: SheetRow,
  rows: readonly SheetRow[],
): Record<"person" | "item" | "label" | "weight", number> | undefined {
  if (header.cells.length > 30) return undefined;
  const headings = header.cells.map(folded);
  const [head, tail, label, weight] = ["head", "tail", "label", "weight"].map((name) =>
    headings.indexOf(name),
  );
  if (head < 0 || tail < 0) return undefined;
  const body = rows.filter(({ line }) => line > header.line);
  const person = [tail, head].find((at) =>
    mostly(filledColumn(body, at), (text) => ACCOUNT.test(tidy(text))),
  );
  return person === undefined ? undefined : { person, item: head + tail - person, label, weight };
}
