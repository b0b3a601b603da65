import { ANYTHING, chosen, isRecord, keys, type Shape } from "../support/shape.js";

export const ASSIGNMENTS: Shape = [keys("agent item count")];

/** A list of assignments, or any answer that has one. */
export const ALLOCATION = chosen((value) =>
  isRecord(value) ? (_, walk) => walk.visit(ASSIGNMENTS, value.assignments, "assignments") : ASSIGNMENTS,
);

const PERIOD = { assignments: [keys("agent item count last dates")], "agents?": ANYTHING } as const;

/** Earlier divisions. Of a whole result or rota, the rest is not meant to be used. */
export const HISTORY: Shape = [
  chosen((value) => (!isRecord(value) ? PERIOD.assignments : "format" in value ? ANYTHING : PERIOD)),
];
