const DAY = 1440;
const WEEK = 7 * DAY;
const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];

/** A written time in minutes, and the period after which its clock shows the same again. */
function momentOf(text) {
  const [, day = "", hour, minute] = /^(?:(.+)[T ])?(\d\d?):(\d\d)$/.exec(text);
  const minutes = Number(hour) * 60 + Number(minute);
  if (day === "") return { at: minutes, period: DAY };
  if (WEEKDAYS.includes(day)) return { at: WEEKDAYS.indexOf(day) * DAY + minutes, period: WEEK };
  const days = day.startsWith("day ") ? Number(day.slice(4)) : Date.parse(day) / 86_400_000;
  return { at: days * DAY + minutes, period: 0 };
}

/** A pair of times as minutes. Times with no date repeat, by the week or by the day. */
export function spanOf(times) {
  if (!times) return null;
  const [start, end] = times.map(momentOf);
  return {
    start: start.at,
    end: end.at < start.at ? end.at + end.period : end.at,
    period: start.period,
  };
}

/** For each moment at which an item starts, the items that are running or being rested from. */
export function runningTogether(spans, restMinutes) {
  const covers = (span, moment) => {
    const since = span.period ? (moment - span.start + span.period) % span.period : moment - span.start;
    return since >= 0 && since < span.end - span.start + restMinutes;
  };
  return spans
    .filter(Boolean)
    .map(({ start }) => [...spans.keys()].filter((c) => spans[c] && covers(spans[c], start)));
}
