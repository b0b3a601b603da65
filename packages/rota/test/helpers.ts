export const START = "2027-01-04";
export const PEOPLE = ["Ann", "Bo", "Cy"];

/** Three people who rate alike. */
export const alike = (costs, terms = {}) => ({
  agents: PEOPLE,
  items: Object.keys(costs),
  values: PEOPLE.map(() => Object.values(costs)),
  ...terms,
});

export const FLAT = alike({ bathroom: 6, bins: 3, floor: 3 });

export const holders = ({ duties }, item) =>
  duties.filter((duty) => duty.item === item).map(({ agent }) => agent);
export const dates = ({ duties }, item) =>
  duties.filter((duty) => duty.item === item).map(({ date }) => date);

/** What some duties cost one person, or would. */
export const costOf = (table, duties, viewer) =>
  duties.reduce(
    (sum, { item }) => sum + Number(table.values[table.agents.indexOf(viewer)][table.items.indexOf(item)]),
    0,
  );

export const loadOf = (table, duties, name) =>
  costOf(
    table,
    duties.filter(({ agent }) => agent === name),
    name,
  );

export const spreadOf = (numbers) => Math.max(...numbers) - Math.min(...numbers);

export const dateAfter = (days) => new Date(Date.parse(START) + days * 86_400_000).toISOString().slice(0, 10);
