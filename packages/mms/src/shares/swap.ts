import { adding, emptyGroup, type Group, heaviestFirst, pileIn, type Split, type Tier } from "./split.js";

/**
 * Evens out two bundles by exchanging items of the two values whose difference is nearest to half the gap.
 * In a long row some pair is nearly right, and branch and bound would be slow to find it.
 */
export function afterSwap(heavy: Group, light: Group): Split | undefined {
  const gap = heavy.load - light.load;
  const lighter = pileIn(light);
  let best: { given: Tier; taken: Tier } | undefined;
  let leastGap = gap;
  let next = 0;
  for (const given of pileIn(heavy)) {
    while (next < lighter.length && 2n * (given.value - lighter[next].value) < gap) next++;
    for (const taken of lighter.slice(Math.max(next - 1, 0), next + 1)) {
      const after = gap - 2n * (given.value - taken.value);
      if (after >= leastGap || -after >= leastGap) continue;
      leastGap = after < 0n ? -after : after;
      best = { given, taken };
    }
  }
  if (!best) return undefined;

  const { given, taken } = best;
  const wanted = Math.max(Number(gap / (2n * (given.value - taken.value))), 1);
  const count = Math.min(wanted, given.count, taken.count);
  const exchanged = (group: Group, out: Tier, into: Tier): Group =>
    pileIn(adding(adding(group, out, -count), into, count)).reduce(
      (bundle, tier) => adding(bundle, tier, tier.count),
      emptyGroup(1),
    );
  return [exchanged(heavy, given, taken), exchanged(light, taken, given)].sort(heaviestFirst);
}
