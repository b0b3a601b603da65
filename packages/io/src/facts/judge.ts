import { measureNamed, quote } from "@evenhand/core/internal";
import { mostly } from "../lists.js";
import { isNumber } from "../ratings/numbers.js";
import type { Reading } from "../reading.js";
import { wordOf } from "../text.js";
import { readDay } from "../times/day.js";
import { minutesIn } from "../times/duration.js";
import { isTime, readSpan } from "../times/moment.js";
import type { Label } from "./fact.js";
import { holdsIds } from "./ids.js";
import { labelOf, labelOverTimes, spaced } from "./labels.js";
import { numbersIn, type Sample } from "./sample.js";
import { type Suspicion, suspicionOf } from "./suspects.js";

export type Verdict = Label | Suspicion | "ratings" | "skip";

export function isSuspicion(verdict: Verdict): verdict is Suspicion {
  return typeof verdict === "object" && "reason" in verdict;
}

/** What a row or column holds, by its heading and its content. */
export function judge(sample: Sample, reading: Reading): Verdict {
  const { goods, mixed, rent } = reading.options;
  const verdict =
    (sample.owner === "items" ? aboutItems(sample) : aboutPeople(sample, reading)) ??
    (holdsIds(sample) && !isWorded(sample) ? "skip" : suspicionOf(sample, Boolean(goods || mixed || rent)));
  return verdict && reading.version.isSecond(sample.heading) ? verdict : "ratings";
}

/** Whether most of its cells are words of a scale, which no limit or number of days is. */
function isWorded({ cells, isRating }: Sample): boolean {
  return mostly(cells, (text) => isRating(text) && !isNumber(wordOf(text)));
}

function aboutItems(sample: Sample): Verdict | undefined {
  const { heading, headings, cells, cellsOf } = sample;
  const label = labelOf(heading, "items");
  if (label?.topic === "day" && cells.length > 0 && cells.every(sample.isRating)) {
    // Day is a name too. Numbered days come with times, or in order.
    const hasTimes = headings.some((other) => /^(start|time|from)/i.test(other));
    const isInOrder = numbersIn(cells).every((day, k, all) =>
      k === 0 ? day === 1 : day === all[k - 1] || day === all[k - 1] + 1,
    );
    if (isWorded(sample) || (heading === "Day" && !hasTimes && !isInOrder)) return undefined;
    if (heading === "Day" && !hasTimes)
      return { reason: "may be a person or numbered days", meanings: ["day"] };
  }
  const isEndAlone = label?.topic === "end" && !headings.some((other) => /^(start|from|beg)/i.test(other));
  if (isEndAlone && cells.every(sample.isRating)) return undefined;
  const holds = (test: (text: string) => unknown): boolean => cells.length > 0 && cells.every(test);
  if (label)
    return label.topic === "hours" && holds((text) => isTime(text) && readSpan(text))
      ? { topic: "time" }
      : label;
  const isTimed = (text: string): boolean =>
    !sample.isRating(text) && Boolean(isTime(text) || readSpan(text) || readDay(wordOf(text)));
  if (/^(duration|length|dauer|durée)$/.test(spaced(heading)) && holds(minutesIn)) return { topic: "hours" };
  const overTimes = labelOverTimes(heading);
  if (overTimes && holds(isTimed)) return overTimes;
  if (overTimes?.topic === "time" && holds(minutesIn)) return { topic: "hours" };

  // Max and Min are people, unless they are written unlike the other names, or are a range beside those.
  const isBound = (name: string): boolean => /^(min|max)(imum)?$/i.test(name);
  if (!isBound(heading) || isWorded(sample)) return undefined;
  const names = headings.filter((name) => !isBound(name) && !labelOf(name, "items"));
  const [least, most] = headings.filter(isBound).map((name) => numbersIn(cellsOf(name)));
  const isRange =
    /^min/i.test(headings.find(isBound) as string) && most && least.every((count, k) => count <= most[k]);
  const isUnlike = /^m/.test(heading) && names.every((name) => /^\p{Lu}/u.test(name));
  if (names.length < 2 || !(isRange || isUnlike || heading.length > 3)) return undefined;
  const bound = heading.slice(0, 3).toLowerCase();
  return { reason: "may be a person, or a limit on each item's crew", meanings: [`${bound} crew`] };
}

function aboutPeople(sample: Sample, { notes }: Reading): Verdict | undefined {
  const { heading, cells, groups } = sample;
  const label = labelOf(heading, "people", groups);
  if (!label || isWorded(sample)) return undefined;
  if (!label.scope || measureNamed(label.scope) || groups.has(label.scope)) return label;
  // "max nigth" is a limit on a group that is not there, but "Max walk" and "Min cut in planar graphs" are items.
  const hasLimits = groups.size > 0 || sample.headings.some((other) => /^(min|max)$/i.test(other));
  const isShort = label.scope.split(" ").length <= 2;
  const isPlain = /^m/.test(heading) && !label.scope.includes(" ");
  if (!isShort || !numbersIn(cells).every(Number.isInteger)) return undefined;
  if (hasLimits || isPlain) return label;
  notes.say(`${quote(heading)} was read as an item, as the table has no group ${quote(label.scope)}.`);
  return undefined;
}
