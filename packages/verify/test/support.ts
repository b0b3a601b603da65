import { randomTable } from "@evenhand/oracle";

/** The allocation in which item c goes to `holders[c]`, counting from 0. */
export const held = (holders) =>
  holders.map((i, c) => ({ agent: `agent ${i + 1}`, item: `item ${c + 1}`, count: 1 }));

/** A table whose features follow the bits of its seed. */
export function mixed(seed, kind, options = {}) {
  const lexicographic = seed % 7 === 0;
  const table = randomTable(seed, {
    kind,
    family: ["any", "extreme", "bivalued", "any", "lexicographic"][seed % 5],
    zeros: seed & 1,
    forbidden: seed & 2,
    quantities: seed & 4,
    crews: seed & 8 && !lexicographic,
    weights: seed & 16 && !lexicographic,
    scaled: seed & 32,
    ...options,
  });
  return { ...table, lexicographic };
}
