import { printable } from "@evenhand/core/internal";

/**
 * A result, or any other answer, as JSON, with one assignment, rate or verdict a line. Control characters in names are escaped, so it
 * is safe to print.
 */
export function toJson(result: object): string {
  return `${block(result, "")}\n`;
}

function block(value: unknown, indent: string): string {
  if (!hasRecords(value)) return line(value);
  const inner = `${indent}  `;
  if (Array.isArray(value)) {
    const lines = value.map((entry) => (Array.isArray(entry) ? line(entry) : block(entry, inner)));
    return `[\n${inner}${lines.join(`,\n${inner}`)}\n${indent}]`;
  }
  const lines = Object.entries(value as object)
    .filter(([, entry]) => entry !== undefined)
    .map(([key, entry]) => `${line(key)}: ${block(entry, inner)}`);
  return `{\n${inner}${lines.join(`,\n${inner}`)}\n${indent}}`;
}

function line(value: unknown): string {
  if (typeof value === "string") {
    return PLAIN.test(value) ? `"${value}"` : printable(JSON.stringify(value));
  }
  if (!isNested(value)) return JSON.stringify(value) ?? "null";
  if (Array.isArray(value)) return `[${value.map(line).join(", ")}]`;
  let fields = "";
  for (const key in value) {
    if (value[key] !== undefined) fields += `${fields && ", "}${line(key)}: ${line(value[key])}`;
  }
  return fields ? `{ ${fields} }` : "{}";
}

/** Text that needs no escape. */
const PLAIN = /^[ !#-[\]-~]*$/;

function isNested(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Whether the value holds more than numbers, text and flat lists of those. */
function hasRecords(value: unknown): boolean {
  if (!isNested(value)) return false;
  if (Array.isArray(value)) return value.some(isNested);
  for (const key in value) {
    const entry = value[key];
    if (isNested(entry) && (!Array.isArray(entry) || entry.some(isNested))) return true;
  }
  return false;
}
