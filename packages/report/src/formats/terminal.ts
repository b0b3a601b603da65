const NARROW = /^[ -~\xa0-\u02ff]*$/;
const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\u{1f300}-\u{1faff}\u{20000}-\u{3fffd}]/u;
const UNSEEN = /[\u0300-\u036f]|[\u200b-\u200f]|[\ufe00-\ufe0f]/;

/** About how many columns a terminal gives the text. The libraries for this load `Intl`, which is slow to start. */
export function columnsOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  let columns = 0;
  for (const char of text) columns += WIDE.test(char) ? 2 : UNSEEN.test(char) ? 0 : 1;
  return columns;
}

/** The spaces that fill the text out to `width` columns. */
export function padding(text: string, width: number): string {
  return " ".repeat(Math.max(width - columnsOf(text), 0));
}

/** Fills lines with pieces, a space between them. A piece is broken at its spaces only if no line would hold it. */
export function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let used = Infinity;
  for (const piece of pieces.flatMap((whole) => (columnsOf(whole) > width ? whole.split(" ") : whole))) {
    const columns = columnsOf(piece);
    if (lines.length > 0 && used + 1 + columns <= width) {
      lines[lines.length - 1] += ` ${piece}`;
      used += 1 + columns;
    } else {
      lines.push(piece);
      used = columns;
    }
  }
  return lines;
}

const STYLES = { bold: 1, dim: 2, holds: 32, fails: 31, undecided: 33 };

export type Paint = (style: keyof typeof STYLES, text: string) => string;

export function painter(color: boolean): Paint {
  return (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
}
