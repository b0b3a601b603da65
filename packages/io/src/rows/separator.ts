/** A tie goes to the earlier one, because commas are the likeliest to stand inside cells. */
const USUAL = ["\t", ";", "|", ","];
/** A quoted cell after any of them. The sample may end inside it. */
const QUOTED = /(^|[\t;|,]) *(?:"[^"]*"){1,1000}|(^|[\t;|,]) *"[^"]*(?![\s\S])/gm;

/** The separator that splits most of the first lines, and most evenly. Spaces count only where no other stands. */
export function guessSeparator(sample: string): string {
  const lines = sample.replace(QUOTED, "$1$2").split("\n", 60);
  const scores = USUAL.map((separator) => {
    const counts = lines.map((line) => occurrences(line, separator)).filter((count) => count > 0);
    return (
      counts.length + Math.max(0, ...counts.map((count) => counts.filter((other) => other === count).length))
    );
  });
  const best = Math.max(...scores);
  if (best > 0) return USUAL[scores.indexOf(best)];
  return /\S +\S/.test(sample) ? " " : ",";
}

export function occurrences(text: string, char: string): number {
  let count = 0;
  for (let at = text.indexOf(char); at >= 0; at = text.indexOf(char, at + 1)) count++;
  return count;
}
