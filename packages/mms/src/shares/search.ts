import { binCompletion } from "./bin-completion.js";
import { countingBound } from "./bounds.js";
import { insert } from "./greedy.js";
import { type Pile, pileIn, type Split, worstOf } from "./split.js";
import { SubsetSums } from "./subset-sums.js";
import { afterSwap } from "./swap.js";
import { twoValues } from "./two-values.js";
import { atMost, STEPS_PER_TIER, type Work } from "./work.js";

/** The steps allowed for splitting two bundles anew: so many, and so many more for each tier in them. */
const PAIR_STEPS = 20_000;
const PAIR_STEPS_PER_TIER = 700;
/** The swaps tried on two bundles before branch and bound takes over. */
const SWAPS = 4;

/**
 * Closes in on the maximin share of a pile from both sides, and may be left off at any pause.
 *
 * - Source: bisection on a target for the worst bundle, after a local search on pairs of bundles.
 * - Input: any pile, and a split of it to start from.
 * - Guarantee: the share is always between `reached` and `bound`, and they are equal when the work ends.
 * - Cost: exponential at worst, since the share is NP-hard; polynomial for a pile of two values.
 * - Ties: the first optimal split found.
 */
export class ShareSearch {
  /** No split has a worst bundle better than this. */
  bound: bigint;
  /** Whether `bound` rests on a finished search, and not on counting alone. */
  searched = false;

  constructor(
    private readonly pile: Pile,
    private readonly n: number,
    private readonly chores: boolean,
    /** The best split so far. */
    public split: Split,
  ) {
    this.bound = countingBound(pile, n, chores);
  }

  get reached(): bigint {
    return worstOf(this.split, this.chores).load;
  }

  /** @param listsSums whether to try only targets that some bundle attains. */
  *run(listsSums = true): Work {
    const { pile, n, chores } = this;
    if (pile.length > 2) yield* n === 2 ? this.swapItems() : this.evenOutPairs();

    const decide = pile.length === 2 ? twoValues : binCompletion;
    const better = chores ? -1n : 1n;
    const sums =
      listsSums && pile.length > 2 && this.reached !== this.bound ? SubsetSums.of(pile) : undefined;
    const noWorseThan = (load: bigint): bigint => sums?.nearest(load, !chores) ?? load;
    const noBetterThan = (load: bigint): bigint => sums?.nearest(load, chores) ?? load;
    if (sums) {
      this.searched = noBetterThan(this.bound) !== this.bound;
      this.bound = noBetterThan(this.bound);
      yield sums.steps;
    }
    let missed = false;
    while (this.reached !== this.bound) {
      // After a miss the split in hand is often optimal, and one more miss would prove it.
      const target = noWorseThan(
        missed ? this.reached + better : this.bound + (this.reached - this.bound) / 2n,
      );
      const split: Split | undefined = yield* decide(pile, n, chores, target);
      missed = !split;
      if (split) this.split = split;
      else this.bound = noBetterThan(target - better);
      this.searched ||= missed;
    }
  }

  private *swapItems(): Work {
    for (let swaps = 0; swaps < SWAPS && this.reached !== this.bound; swaps++) {
      const split = afterSwap(this.split[0], this.split[1]);
      this.split = split ?? this.split;
      yield STEPS_PER_TIER * this.pile.length;
      if (!split) return;
    }
  }

  /** Splits the worst bundle and another one anew, the most different first, for as long as that helps. */
  private *evenOutPairs(): Work {
    const { chores } = this;
    const split = [...this.split];
    this.split = split;
    for (let tried = 0; tried < split.length - 1 && this.reached !== this.bound; ) {
      const worst = worstOf(split, chores);
      const [heavy, light] = chores ? [worst, split[split.length - 1 - tried]] : [split[tried], worst];
      if (heavy.load - light.load < 2n) return;
      const pile = pileIn(heavy, light);
      const pair = new ShareSearch(pile, 2, chores, [heavy, light]);
      yield STEPS_PER_TIER * (2 + pile.length);
      yield* atMost(PAIR_STEPS + PAIR_STEPS_PER_TIER * pile.length, pair.run(false));
      if (pair.reached === worst.load) {
        tried++;
        continue;
      }
      const pairs = Math.min(heavy.size, light.size);
      for (const old of [heavy, light]) {
        split.splice(split.indexOf(old), 1);
        if (old.size > pairs) insert(split, { ...old, size: old.size - pairs });
      }
      for (const group of pair.split) insert(split, { ...group, size: group.size * pairs });
      tried = 0;
      yield split.length >> 2;
    }
  }
}
