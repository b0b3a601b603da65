/**
 * What a developer would write instead: everyone sorts the chores, and they take turns to pick the cheapest one
 * left. The result is EF1, but seldom Pareto optimal. Returns each chore's holder.
 */
export function roundRobin(values) {
  const m = values[0].length;
  const preferences = values.map((row) =>
    new Int32Array(m).map((_, item) => item).sort((a, b) => row[a] - row[b]),
  );
  const next = new Int32Array(values.length);
  const holders = new Int32Array(m).fill(-1);
  for (let turn = 0; turn < m; turn++) {
    const agent = turn % values.length;
    while (holders[preferences[agent][next[agent]]] >= 0) next[agent]++;
    holders[preferences[agent][next[agent]]] = agent;
  }
  return holders;
}
