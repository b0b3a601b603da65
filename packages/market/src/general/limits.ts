import type { Layout } from "@evenhand/core/internal";

export function isLarge({ n, m }: Layout): boolean {
  return n * m >= 10_000;
}

/** Whether the table is large, and its bundles are large enough for estimated rates to even them out. */
export function isWorthEstimating(layout: Layout): boolean {
  const places = layout.leastPlaces.reduce((sum, count) => sum + count, 0);
  return isLarge(layout) && places >= (layout.features.has("crews") ? 5 : 1) * layout.n;
}

/** A step is about the work of following one agent's edges. */
export function operationsPerStep({ n }: Layout): number {
  return 4 * (n + 100);
}

/** What the search may take on a large table before it turns to estimated rates. */
export function operationsAtFirst({ n, m, features }: Layout): number {
  // With crews every transfer is dearer, and so is the loss of the ties that equal rates have.
  return (features.has("crews") ? 5e7 : 2e6) + 2 * n * m;
}

/** Many times what a run needs on ordinary tables. */
export function operationsPerRun(layout: Layout): number {
  const { n, m, copies, crews } = layout;
  const moves = crews.reduce((sum, crew) => sum + crew, 0) * (1 + Math.log2(copies / m || 1));
  const perStep = operationsPerStep(layout) + (layout.features.has("crews") ? 10 : 1) * moves;
  return (500 + 10 * n * (n + moves)) * perStep;
}

/** The default budget. It allows fewer runs where an answer need not exist, and caps the work by the table's size. */
export function operationsInAll(layout: Layout): number {
  const { n, m, features } = layout;
  const runs = features.has("crews") && features.has("weights") ? 10 : 60;
  return Math.min(runs * operationsPerRun(layout), 6e8 + 200 * n * m);
}
