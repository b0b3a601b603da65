export interface Field {
  /** An item's field is a column of the grid, and a person's is a row. */
  of: "person" | "item";
  title: string;
  /** What a blank cell stands for. */
  blank?: string;
  help: string;
}

const fields = {
  itemId: { of: "item", title: "Id", help: "its number in the conference system" },
  every: {
    of: "item",
    title: "How often",
    blank: "week",
    help: "day, week, 2 weeks, month, or days such as Mon Thu",
  },
  start: { of: "item", title: "Start", help: "such as 2027-06-04 18:00, Fri 18:00 or 6pm" },
  end: { of: "item", title: "End", help: "a time is enough, also past midnight" },
  hours: { of: "item", title: "Hours", help: "how long it counts for, such as 4 or 1:30" },
  quantity: { of: "item", title: "Quantity", blank: "1", help: "how many of it there are" },
  crew: {
    of: "item",
    title: "Crew",
    blank: "1",
    help: "how many different people it needs, such as 2, 2-4 or all",
  },
  personId: { of: "person", title: "Id", help: "that person's id in the conference system" },
  weight: {
    of: "person",
    title: "Weight",
    blank: "1",
    help: "a person's part, so 0.5 takes half as much as 1",
  },
  min: { of: "person", title: "At least", help: "the fewest that a person takes" },
  max: { of: "person", title: "At most", help: "the most that a person takes" },
  done: { of: "person", title: "Done before", blank: "0", help: "how many a person has done already" },
  replied: { of: "person", title: "Replied", help: "whose ratings have come back by link" },
} satisfies Record<string, Field>;

export type FieldName = keyof typeof fields;

/** What a table may say of its items and people besides ratings, in the order of the grid. */
export const FIELDS: Record<FieldName, Field> = fields;
export const FIELD_NAMES = Object.keys(fields) as FieldName[];
