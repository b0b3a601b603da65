/** The shapes of JSON. One walk finds the first value that does not fit, and the unknown keys at every depth. */

import { refuse } from "./errors.js";
import { type Message, placed, quoted, say } from "./message.js";
import { nearest } from "./names.js";
import { quote } from "./text.js";

/** A test, a list of some shape, or an object. A field whose name ends in `?` may be left out. */
export type Shape = Test | readonly [Shape] | { readonly [field: string]: Shape };
export type Test = (value: unknown, walk: Walk) => void;

export class Walk {
  flaw: { field: string; value: unknown; wanted: string } | undefined;
  /** By path, in which `[]` is any entry of a list: the fields that are known there. */
  readonly unknown = new Map<string, string[]>();
  private readonly path: (string | number)[] = [];

  require(fits: boolean, value: unknown, wanted: string): boolean {
    if (!fits) this.flaw ??= { field: this.pathText(true), value, wanted };
    return fits;
  }

  visit(shape: Shape, value: unknown, step?: string | number): void {
    if (step !== undefined) this.path.push(step);
    if (typeof shape === "function") shape(value, this);
    else if (Array.isArray(shape)) {
      if (this.require(Array.isArray(value), value, "a list"))
        for (const [k, entry] of (value as unknown[]).entries()) this.visit(shape[0], entry, k);
    } else if (this.require(isRecord(value), value, "an object"))
      this.visitFields(shape as Record<string, Shape>, value as Record<string, unknown>);
    if (step !== undefined) this.path.pop();
  }

  private visitFields(shape: Record<string, Shape>, record: Record<string, unknown>): void {
    for (const field in shape) {
      const name = field.endsWith("?") ? field.slice(0, -1) : field;
      if (name === field || record[name] !== undefined) this.visit(shape[field], record[name], name);
    }
    for (const name of Object.keys(record)) {
      if (record[name] === undefined || Object.hasOwn(shape, name) || Object.hasOwn(shape, `${name}?`))
        continue;
      const known = Object.keys(shape).map((field) => field.replace("?", ""));
      this.unknown.set(this.pathText(false, name), known);
    }
  }

  private pathText(isNumbered: boolean, ...last: string[]): string {
    const text = (step: string | number): string =>
      typeof step === "string" ? `.${step}` : `[${isNumbered ? step : ""}]`;
    return [...this.path, ...last].map(text).join("").replace(/^\./, "");
  }
}

function walked(shape: Shape, value: unknown): Walk {
  const walk = new Walk();
  walk.visit(shape, value);
  return walk;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function fits(shape: Shape, value: unknown): boolean {
  return !walked(shape, value).flaw;
}

/** Refuses an answer of the wrong shape. `where` is like "the rota". */
export function requireShape(shape: Shape, value: unknown, where: string, remedy: string): void {
  const { flaw } = walked(shape, value);
  if (!flaw) return;
  const found = flaw.value === undefined ? "missing" : quoted(flaw.value);
  throw refuse.badAllocation`In ${where}, ${placed({ field: flaw.field }, flaw.field || "the whole")} is ${found}, where ${flaw.wanted} should stand. ${remedy}`;
}

/** A sentence for each key that a shape does not have. `noun` is like "option". */
export function unknownKeys(shape: Shape, value: unknown, noun: string, verb = "used"): Message[] {
  return Array.from(walked(shape, value).unknown, ([path, known]) => {
    const isFew = path.includes(".") && known.length <= 5;
    const hint = isFew
      ? `Known there: ${known.map(quote).join(", ")}.`
      : nearest(path.replace(/.*\./, ""), known);
    const name = quoted(path, { [noun === "option" ? noun : "field"]: path });
    return say`The ${noun} ${name} is unknown, and was not ${verb}.${hint && ` ${hint}`}`;
  });
}

export function leaf(wanted: string, isValid: (value: unknown) => boolean): Test {
  return (value, walk) => walk.require(isValid(value), value, wanted);
}

export function oneOf(...choices: unknown[]): Test {
  return leaf(choices.map(quote).join(" or "), (value) => choices.includes(value));
}

/** The shape that suits a value. */
export function chosen(choose: (value: unknown) => Shape): Test {
  return (value, walk) => walk.visit(choose(value), value);
}

/** Looks only for unknown keys, where other code judges the values. */
export function loose(shape: Shape): Test {
  return (value, walk) => {
    const { flaw } = walk;
    walk.visit(shape, value);
    walk.flaw = flaw;
  };
}

/** An object that may have these fields, with any values. */
export function keys(names: string | readonly string[]): Record<string, Shape> {
  const list = typeof names === "string" ? names.split(" ") : names;
  return Object.fromEntries(list.map((name) => [`${name}?`, ANYTHING]));
}

export const ANYTHING: Test = () => {};
export const TEXT = leaf("text", (value) => typeof value === "string");
export const WHOLE = leaf("a whole number", Number.isSafeInteger);
