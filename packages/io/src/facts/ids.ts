import { mentions } from "../formats/headings.js";
import { spaced } from "./labels.js";
import { numbersIn, type Sample } from "./sample.js";

const KEY = /^(id|#|no|nr|num|number|uid|uuid|matric|matriculation|matrikelnummer|sku|isbn)$/;

/** Whether it holds what tells people or items apart: "ta_id", "Student No." or addresses. */
export function holdsIds({ heading, cells, isFirst }: Sample): boolean {
  if (cells.length > 1 && cells.every((text) => /^\s*\S+@\S+\.\S+\s*$/.test(text))) return true;
  return (
    isIdHeading(heading, isFirst) &&
    new Set(cells).size === cells.length &&
    cells.length >= (/^no$/i.test(heading) ? 3 : 1)
  );
}

export function isIdHeading(heading: string, isFirst: boolean): boolean {
  const words = spaced(heading.replace("#", " # ")).split(" ");
  const isOwner = (word: string): boolean => word === "ta" || mentions(word, "person", "item");
  if (words.some((word) => KEY.test(word)) && words.every((word) => KEY.test(word) || isOwner(word)))
    return true;
  return /_id$|[a-z]{2}I[dD]$/.test(heading) || (isFirst && /^[A-Z]+ ID$/.test(heading));
}

/** Long numbers of one length, or 1, 2, 3…, far past the ratings beside them. A house may be worth such a number. */
export function areSerials(numbers: readonly number[], { others }: Sample, areGoods: boolean): boolean {
  if (numbers.length < 3 || !numbers.every(Number.isInteger) || new Set(numbers).size < numbers.length)
    return false;
  const top = Math.max(3, ...numbersIn([...new Set(others())]));
  if (numbers.every((number, k) => number === numbers[0] + k))
    return numbers.length >= 6 && (numbers.at(-1) as number) > 2 * top;
  const isLong = (number: number): boolean =>
    number > 300 * top && String(number).length === String(numbers[0]).length;
  return !areGoods && numbers.every(isLong) && numbers.some((number) => number % 5 !== 0);
}
