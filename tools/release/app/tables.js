/** Branch and bound is slow on this many copies, so the integer program solver gets a turn. */
export const MANY_COPIES = {
  values: [0, 1, 2, 3, 4].map((i) => [0, 1, 2, 3, 4, 5].map((c) => 20 + (((i + 2) * (c + 3) ** 2) % 17))),
  quantities: [31, 23, 17, 29, 19, 37],
};

export const TWELVE_BY_FORTY = {
  values: Array.from({ length: 12 }, (_, i) =>
    Array.from({ length: 40 }, (_, c) => 1 + ((((i + 3) * (c + 7) ** 2 + i * i) % 101) % 20)),
  ),
};
