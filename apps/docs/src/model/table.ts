import { type About, isEvenhandError, type Table } from "@evenhand/core";
import { statedValue } from "@evenhand/core/internal";
import { readTimes } from "@evenhand/io";
import { checkCalendar } from "./calendar";
import { Checker, type Fault } from "./faults";
import { CONTROLLED, GRID_TERMS } from "./fields";
import { nounOf } from "./jobs";
import { tidy } from "./names";
import type { Plan } from "./plan";
import { type Ratings, readRatings } from "./ratings";
import { AMOUNT, inMoney, NUMBER, POSITIVE, READERS, WHOLE } from "./readers";
import { readRules } from "./rules";

/** The table that a plan stands for. It means nothing while there are faults. */
export function readPlan(plan: Plan): { table: Table; faults: Fault[] } {
  const { sheet } = plan;
  const checker = new Checker(plan);
  const [agents, items] = [checker.names("person"), checker.names("item")];
  const ratings = readRatings(checker);
  const { values } = ratings;
  const { crews, rules } = readRules(checker, ratings);
  const table: Table = {
    kind: sheet.kind,
    agents,
    items,
    values,
    lexicographic: sheet.reading === "lexicographic" || undefined,
    weights: checker.field("weight", POSITIVE)?.map((weight) => weight ?? 1),
    quantities: checker.field("quantity", WHOLE)?.map((quantity) => quantity ?? 1),
    crews,
    rules: rules.length > 0 ? rules : undefined,
    times: timesOf(checker),
    ...readTerms(checker),
    history: sheet.history,
    ...readMoney(checker),
    about: aboutOf(plan, values),
  };
  checkCalendar(checker);
  return { table, faults: checker.faults };
}

/** The terms of the grid's rows and columns, and of the controls. */
function readTerms(checker: Checker): Partial<Table> {
  const { sheet } = checker.plan;
  const columns = GRID_TERMS.map(({ name, unit }) =>
    unit === "text" || unit === "switch" || !unit
      ? [name, sheet.fields[name]?.map((text) => text.trim())]
      : [name, checker.field(name, READERS[unit])?.map((value) => value ?? null)],
  );
  const controls = CONTROLLED.map((term) => {
    const { name, unit = "switch", control } = term;
    const typed = statedValue(sheet, term);
    return [
      name,
      unit === "switch"
        ? typed || undefined
        : checker.read([name, control.label], typed as string, READERS[unit]),
    ];
  });
  return Object.fromEntries([...columns, ...controls]);
}

/** Times are read together, since one row's date settles how another's is read. */
function timesOf(checker: Checker): Table["times"] {
  const rows = checker.plan.sheet.items.map((name, item) => ({
    name: tidy(name),
    start: checker.textAt({ item, field: "start" }),
    end: checker.textAt({ item, field: "end" }),
  }));
  if (rows.every(({ start, end }) => !start && !end)) return undefined;
  try {
    return readTimes(rows);
  } catch (error) {
    if (!isEvenhandError(error)) throw error;
    const item = Math.max(
      0,
      rows.findIndex(({ name }) => name === error.place.item),
    );
    const { fields } = checker.plan.sheet;
    const isEnd = fields.end && (!fields.start || error.place.field === "end");
    checker.fault({ item, field: isEnd ? "end" : "start" }, error.message);
    return undefined;
  }
}

function readMoney(checker: Checker): Partial<Table> {
  const { money, sum } = checker.plan.sheet;
  if (money === undefined) return {};
  if (money === "payments")
    return { payments: true, cash: checker.read(["sum", "Cash to share"], sum, inMoney(NUMBER)) };
  if (!sum?.trim()) checker.fault(["sum", "Rent"], "it is blank. Give the whole rent.");
  return { rent: checker.read(["sum", "Rent"], sum, inMoney(AMOUNT)) };
}

function aboutOf({ sheet, job }: Plan, values: Ratings["values"]): About | undefined {
  const { system, ...source } = sheet.source ?? {};
  const { personId, itemId } = sheet.fields;
  const known = new Set<string | null>([null, ...(sheet.words ?? []).map(({ value }) => value)]);
  const noun = nounOf({ job, sheet });
  const about: About = {
    ...source,
    item: source.item ?? (noun === "chore" ? undefined : { one: noun, many: `${noun}s` }),
    currency: (sheet.money && sheet.currency?.trim()) || undefined,
    words:
      sheet.words && values.every((row) => row.every((value) => known.has(value))) ? sheet.words : undefined,
    system: system && personId && itemId ? { name: system, agentIds: personId, itemIds: itemId } : undefined,
  };
  return Object.values(about).some((value) => value !== undefined) ? about : undefined;
}
