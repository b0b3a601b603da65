const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

/** Spells out the characters that would steer a terminal or reorder a line. A line break is a space. */
export function printable(text: string): string {
  return text
    .replace(/\r?\n/g, " ")
    .replace(UNPRINTABLE, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A user's value for a message: text in quotes, printable, and cut when long. */
export function quote(value: unknown): string {
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "a list" : "an object";
  const text = String(value);
  const short = printable(text.length > 60 ? `${text.slice(0, 57).replace(/\p{Cs}$/u, "")}...` : text);
  return typeof value === "string" ? `"${short}"` : short;
}

/** The first few of some names, each quoted. */
export function quoteSome(names: readonly string[]): string {
  return names.slice(0, 5).map(quote).join(", ") + (names.length > 5 ? ", ..." : "");
}

/** A whole number with commas between thousands. Loading `Intl` for this would slow the command's start. */
export function grouped(count: number | bigint): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `3 chores`, `1 chore`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Names for things that have none: `item 1`, `item 2` and so on. */
export function numbered(noun: string, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${noun} ${index + 1}`);
}
