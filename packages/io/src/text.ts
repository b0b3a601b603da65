import { type Message, placed, printable } from "@evenhand/core/internal";

const PLAIN = /^[ -~]*$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: fixed-width exports pad with NUL, and DOS files end in SUB
const INVISIBLE = /[\0\x1a\u00ad\u200b\u200e\u200f\u2060\ufeff]/g;

/** What a spreadsheet shows for a formula without a result, as `wordOf` spells it. */
export const FAILED_FORMULA = /^#.*[!?]$|^#n\/a$/;

export function isBlank(text: string): boolean {
  const first = text.charCodeAt(0);
  if (first > 32 && first < 127) return false;
  return text === "" || text.replace(INVISIBLE, "").trim() === "";
}

/** A name without stray spaces, and with its accents composed. */
export function tidy(text: string): string {
  return (
    PLAIN.test(text) ? text : text.replace(INVISIBLE, "").replaceAll("\u00a0", " ").normalize("NFC")
  ).trim();
}

/** What is left of a text when letter case, spacing and full-width forms do not count. */
export function folded(text: string): string {
  if (PLAIN.test(text) && !text.includes("  ")) return text.trim().toLowerCase();
  const narrow = tidy(text).replace(/[\uff01-\uff5e]/g, (char) =>
    String.fromCharCode(char.charCodeAt(0) - 0xfee0),
  );
  return narrow.toLowerCase().replace(/\s+/g, " ");
}

/** A cell as a scale spells it. The empty cell is `blank`. */
export function wordOf(text: string): string {
  const word = folded(text).replace(/([^\d.])\.$/, "$1");
  return PLAIN.test(word) ? word || "blank" : printable(word);
}

/** A copy that shares no memory with the text it was cut from, so that keeping a name does not keep the file. */
export function detached(text: string): string {
  return ` ${text}`.slice(1);
}

/** An option's value, quoted for a shell. */
export function shellQuoted(text: string): string {
  const safe = printable(text);
  return /["$`\\!]/.test(safe) ? `'${safe.replaceAll("'", "'\\''")}'` : `"${safe}"`;
}

/** The words for a line of a sheet, or for its cell in a column that counts from 0. */
export function inSheet(line: number, column: number | undefined, words: string): Message {
  return placed({ line, ...(column !== undefined && { column: column + 1 }) }, words);
}
