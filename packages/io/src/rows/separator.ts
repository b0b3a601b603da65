import Papa from "papaparse";

/** A tie goes to the earlier one, because commas are the likeliest to stand inside cells. */
const USUAL = ["\t", ";", "|", ","];

/** The separator that splits most of the first lines, and most evenly. Spaces count only where no other stands. */
export function guessSeparator(sample: string): string {
  const present = USUAL.filter((separator) => sample.includes(separator));
  if (present.length === 0) return /\S +\S/.test(sample) ? " " : ",";
  if (present.length === 1) return present[0];
  const scores = present.map((separator) => evenness(sample, separator));
  return present[scores.indexOf(Math.max(...scores))];
}

function evenness(sample: string, delimiter: string): number {
  const { data, errors } = Papa.parse<string[]>(sample, { delimiter, newline: "\n", preview: 40 });
  const faulty = new Set(errors.map((error) => error.row));
  const rowsOfWidth = new Map<number, number>();
  let split = 0;
  data.forEach((cells, row) => {
    if (cells.length < 2 || faulty.has(row)) return;
    rowsOfWidth.set(cells.length, (rowsOfWidth.get(cells.length) ?? 0) + 1);
    split++;
  });
  return split + Math.max(0, ...rowsOfWidth.values());
}
