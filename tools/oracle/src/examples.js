/** Chores without an MMS allocation, by Feige, Sapir and Tauber. */
export const NO_MMS_CHORES = [
  [6, 15, 22, 26, 10, 7, 12, 19, 12],
  [6, 15, 23, 26, 10, 8, 11, 18, 12],
  [6, 16, 22, 27, 10, 7, 11, 18, 12],
];

/** Allocations that are dominated, though no exchange improves them: a name, a table and each item's holder. */
export const DOMINATED = [
  ["a zero move", { values: [[0], [1]] }, [1]],
  [
    "two values and zeros",
    {
      kind: "goods",
      values: [
        [2, 0, 0, 1],
        [2, 1, 1, 0],
        [0, 1, 1, 2],
      ],
    },
    [1, 2, 2, 0],
  ],
  [
    "two values and forbidden pairs",
    {
      values: [
        [2, null, null, 1],
        [2, 1, 1, null],
        [null, 1, 1, 2],
      ],
    },
    [0, 1, 1, 2],
  ],
  [
    "ratios that differ, as goods",
    {
      kind: "goods",
      values: [
        [4, 1, 1],
        [2, 1, 1],
      ],
    },
    [1, 0, 0],
  ],
  [
    "ratios that differ, as chores",
    {
      values: [
        [1, 3, 1],
        [1, 2, 1],
      ],
    },
    [1, 0, 1],
  ],
];
