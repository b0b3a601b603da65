import type { AllocationInput, Properties, Result } from "@evenhand/core";
import { quote, quoted, refuse } from "@evenhand/core/internal";
import { numberOf } from "../amounts.js";

/** A result file of the right shape. Nothing in it is known to be true, and a field left out claims nothing. */
export type Claims = Partial<Omit<Result, "properties">> & { properties?: Partial<Properties> };

export const PROPERTIES = ["complete", "rules", "ef", "efx", "ef1", "proportional", "mms", "po"] as const;

const FORMATS: readonly unknown[] = ["evenhand-result/1", "evenhand-result/2"];

/** Refuses a value of the wrong shape, naming its path in the file. */
type Shape = (value: unknown, path: string) => void;

function shape(wanted: string, fits: (value: unknown) => boolean): Shape {
  return (value, path) => {
    if (fits(value)) return;
    const found = value === undefined ? "missing" : quote(value);
    throw refuse.badAllocation`In the result file, ${path} is ${found}, where ${wanted} should stand. Mend it, or keep only "assignments".`;
  };
}

const oneOf = (...choices: unknown[]): Shape =>
  shape(choices.map(quote).join(" or "), (value) => choices.includes(value));
const optional =
  (inner: Shape): Shape =>
  (value, path) =>
    value === undefined || inner(value, path);
const text = shape("text", (value) => typeof value === "string");
const whole = shape("a whole number", Number.isSafeInteger);
const number = shape("a number", (value) => numberOf(value) !== undefined);
const amount = shape("a number or a list of counts", (value) =>
  Array.isArray(value) ? value.every(Number.isSafeInteger) : numberOf(value) !== undefined,
);

/** Fields that are not listed are not refused, since later versions may add some. */
function object(fields: Record<string, Shape>): Shape {
  const isObject = shape(
    "an object",
    (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  );
  return (value, path) => {
    isObject(value, path);
    for (const [name, field] of Object.entries(fields)) {
      field((value as Record<string, unknown>)[name], path ? `${path}.${name}` : name);
    }
  };
}

function list(entry: Shape): Shape {
  return (value, path) => {
    shape("a list", Array.isArray)(value, path);
    for (const [index, each] of (value as unknown[]).entries()) entry(each, `${path}[${index}]`);
  };
}

const unjudged: Shape = () => {};

// What is inside a certificate or witness is for `verify` to read: a flaw there is a false claim.
const VERDICT = {
  status: oneOf("holds", "fails", "undecided"),
  certificate: optional(object({})),
  witness: optional(object({})),
  basis: optional(oneOf("search")),
  restricted: optional(oneOf(true, false)),
  strong: optional(oneOf(true, false)),
  excused: optional(list(object({ agent: text, envies: text }))),
  excusedPairs: optional(whole),
};
const verdict = object(VERDICT);

const AGENT = {
  name: text,
  value: optional(amount),
  maximinShare: optional(amount),
  shareBounds: optional(object({ lower: number, upper: number })),
  payment: unjudged,
};

const assignments = list(object({ agent: text, item: text, count: optional(whole) }));

const RESULT = {
  format: unjudged,
  assignments: unjudged,
  kind: optional(oneOf("chores", "goods", "mixed")),
  guarantee: optional(oneOf("ef1", "mms", "po", "ef")),
  seed: optional(whole),
  unassigned: optional(list(object({ item: text, count: whole }))),
  agents: optional(list(object(AGENT))),
  properties: optional(object(Object.fromEntries(PROPERTIES.map((name) => [name, optional(verdict)])))),
  mmsRatio: optional(number),
  higher: optional(oneOf("ruled-out", "not-found")),
  moves: optional(list(object({ item: text, count: whole, from: text, to: text }))),
  rules: optional(list(object({}))),
  impossible: optional(object({ what: text, witness: optional(object({})), rules: optional(list(whole)) })),
  changes: optional(object({ withdrawn: assignments, added: assignments })),
  ignoringPins: optional(verdict),
  // These tell how the result was made, or what an earlier audit found.
  ...Object.fromEntries(
    ["$schema", "method", "input", "stoppedBy", "trace", "notes", "falseClaims", "unconfirmedClaims"].map(
      (name) => [name, unjudged],
    ),
  ),
};

/** In format 1 these names were free for a user's own fields. */
const ADDED = ["rules", "impossible", "changes", "ignoringPins"];

/** The paths of the fields that this version does not know. Unknown properties are not among them. */
export function unknownFields(allocation: AllocationInput): string[] {
  const { format, agents = [], properties = {} } = allocation as Claims;
  const beyond = (known: object, value: object = {}, path = ""): string[] =>
    Object.keys(value).flatMap((name) => (Object.hasOwn(known, name) ? [] : [path + name]));
  const fields = [
    ...beyond(RESULT, allocation),
    ...(format === FORMATS[0] ? ADDED.filter((name) => name in allocation) : []),
    ...agents.flatMap((agent) => beyond(AGENT, agent, "agents[].")),
    ...PROPERTIES.flatMap((name) => beyond(VERDICT, properties[name], `properties.${name}.`)),
  ];
  return [...new Set(fields)];
}

/** The claims of a result file, which is told by its `format`. Any other allocation makes none. */
export function readClaims(allocation: AllocationInput): Claims | undefined {
  const format = (allocation as { format?: unknown } | undefined)?.format;
  if (format === undefined) return undefined;
  if (!FORMATS.includes(format)) {
    throw refuse.badAllocation`The allocation's format is ${quoted(format)}, and this version reads ${FORMATS.map(quote).join(" and ")}. Give such a result, or remove "format" to have only the assignments checked.`;
  }
  const isRead = ([name]: [string, unknown]): boolean => format !== FORMATS[0] || !ADDED.includes(name);
  const claims = Object.fromEntries(Object.entries(allocation).filter(isRead));
  object(RESULT)(claims, "");
  return claims as Claims;
}
