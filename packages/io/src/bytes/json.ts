import { InputError } from "@evenhand/core";
import { checkSize, printable } from "@evenhand/core/internal";
import { checkBytes, readAhead } from "./blocks.js";

type Purpose = "table" | "allocation";

const FENCES = /^\s*```\w*[ \t]*(?=\n)|\n```\s*$/g;
const DEEPEST = 64;
const START = 1 << 25;

/** Parses JSON. A number that a JS number would round stays text. */
export async function readJson(pieces: AsyncIterable<string>, purpose: Purpose): Promise<unknown> {
  const whole = await gathered(pieces, sizeGuard(purpose));
  const text = whole.includes("```") ? whole.replace(FENCES, "") : whole;
  const { parse } = await import("lossless-json");
  try {
    return parse(text, null, (digits) => (/^[\d.-]{1,15}$/.test(digits) ? Number(digits) : digits));
  } catch (error) {
    const [, problem, position] = /^(.*) at position (\d+)$/s.exec((error as Error).message) ?? [];
    const before = text.slice(0, Number(position ?? 0)).split("\n");
    throw invalid(
      purpose,
      `Line ${before.length}, column ${(before.at(-1) as string).length + 1} is not valid JSON: ${printable(problem ?? "it cannot be read").slice(0, 120)}. Correct it there.`,
    );
  }
}

/** The whole text. Following its brackets is slow, so past its start that waits until its length is known. */
async function gathered(pieces: AsyncIterable<string>, guard: (piece: string) => void): Promise<string> {
  let [length, guarded] = [0, 0];
  const all = await readAhead(pieces, (piece) => {
    length += piece.length;
    checkBytes(length, "The JSON");
    if (length <= START) {
      guard(piece);
      guarded++;
    }
    return false;
  });
  let whole = "";
  for await (const piece of all) {
    if (guarded-- <= 0) guard(piece);
    whole += piece;
  }
  return whole;
}

/** Follows the brackets as the text arrives, to refuse a table past a limit before any of it is built. */
function sizeGuard(purpose: Purpose): (piece: string) => void {
  const open: string[] = [];
  let inString = false;
  let escaped = false;
  let rows = 0;
  let inRow = false;
  let cells = 0;
  /** The start of the last text at the top level. A list of `times` looks like one of rows. */
  let field = "";
  return (piece) => {
    for (let at = 0; at < piece.length; at++) {
      const char = piece[at];
      if (inString) {
        inString = escaped || char !== '"';
        escaped = !escaped && char === "\\";
        if (open.length === 1 && field.length < 8) field += char;
      } else if (char === ",") {
        if (inRow) cells++;
      } else if (char === '"') {
        inString = true;
        if (open.length === 1) field = "";
      } else if (char === "[" || char === "{") {
        inRow =
          purpose === "table" &&
          char === "[" &&
          open.length <= 2 &&
          open.at(-1) === "[" &&
          field !== 'times"';
        if (open.push(char) > DEEPEST)
          throw invalid(purpose, "The JSON is nested too deeply. Remove what is not part of it.");
        if (inRow) rows++;
        cells = 0;
      } else if (char === "]" || char === "}") {
        if (inRow) checkSize(rows, cells);
        open.pop();
        inRow = false;
      }
    }
    if (inRow) checkSize(rows, cells);
  };
}

function invalid(purpose: Purpose, message: string): InputError {
  return new InputError(purpose === "table" ? "bad-table" : "bad-allocation", message);
}
