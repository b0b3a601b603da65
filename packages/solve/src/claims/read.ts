import { type AllocationInput, InputError, type Properties, type Result } from "@evenhand/core";
import { quote } from "@evenhand/core/internal";
import { numberOf } from "../amounts.js";

/** A result file of the right shape. Nothing in it is known to be true, and a field left out claims nothing. */
export type Claims = Partial<Omit<Result, "properties">> & { properties?: Partial<Properties> };

export const PROPERTIES = ["complete", "ef", "efx", "ef1", "proportional", "mms", "po"] as const;

const FORMAT: Result["format"] = "evenhand-result/1";

/** Refuses a value of the wrong shape, naming its path in the file. */
type Shape = (value: unknown, path: string) => void;

function shape(wanted: string, fits: (value: unknown) => boolean): Shape {
  return (value, path) => {
    if (fits(value)) return;
    const found = value === undefined ? "missing" : quote(value);
    throw new InputError(
      "bad-allocation",
      `In the result file, ${path} is ${found}, where ${wanted} should stand. Mend it, or keep only "assignments".`,
    );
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

/** Fields that are not listed are passed over, since later versions may add some. */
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

// What is inside a certificate or witness is for `verify` to read: a flaw there is a false claim.
const verdict = object({
  status: oneOf("holds", "fails", "undecided"),
  certificate: optional(object({})),
  witness: optional(object({})),
  basis: optional(oneOf("search")),
  restricted: optional(oneOf(true, false)),
  strong: optional(oneOf(true, false)),
});

const agent = object({
  name: text,
  value: optional(amount),
  maximinShare: optional(amount),
  shareBounds: optional(object({ lower: number, upper: number })),
});

const result = object({
  kind: optional(oneOf("chores", "goods")),
  guarantee: optional(oneOf("ef1", "mms", "po")),
  seed: optional(whole),
  unassigned: optional(list(object({ item: text, count: whole }))),
  agents: optional(list(agent)),
  properties: optional(object(Object.fromEntries(PROPERTIES.map((name) => [name, optional(verdict)])))),
  mmsRatio: optional(number),
  higher: optional(oneOf("ruled-out", "not-found")),
  moves: optional(list(object({ item: text, count: whole, from: text, to: text }))),
});

/** The claims of a result file, which is told by its `format`. Any other allocation makes none. */
export function readClaims(allocation: AllocationInput): Claims | undefined {
  const format = (allocation as { format?: unknown } | undefined)?.format;
  if (format === undefined) return undefined;
  if (format !== FORMAT) {
    throw new InputError(
      "bad-allocation",
      `The allocation's format is ${quote(format)}, and this version reads "${FORMAT}". Give such a result, or remove "format" to have only the assignments checked.`,
    );
  }
  result(allocation, "");
  return allocation as Claims;
}
