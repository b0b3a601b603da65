import { someBundle } from "./bundles.js";
import type { Relaxation, Remainder } from "./relaxation.js";
import { Tree } from "./tree.js";

/**
 * Each step down gives a whole bundle to an agent who holds the largest item left: bin completion, after Korf.
 * What a finished bundle leaves unused of its cap is lost to the others, so this tree is the smaller one when
 * rows are alike and the loads must match closely.
 */
export class BundleTree extends Tree {
  protected branch(remainder: Remainder, i: number, relaxation: Relaxation, depth: number): boolean {
    const { model, counts, effort } = this;
    const { open, items } = remainder;
    if (!effort.spend(items.length * (1 + open.length / 4))) return true;
    if (someBundle(model, remainder, relaxation, i, counts, effort, () => this.finish(remainder, i, depth)))
      return true;
    counts.fill(0, i * model.m, (i + 1) * model.m);
    return false;
  }

  private finish({ open, items, left, caps, most }: Remainder, i: number, depth: number): boolean {
    const { n, m } = this.model;
    const { envy } = this.question;
    if (!this.effort.spend(10 + items.length + (envy ? n * (2 + items.length / 4) : 0))) return true;
    const bundle = items.filter((c) => this.counts[i * m + c] > 0);
    if (bundle.some((c) => this.maySwap(i, c))) return false;
    const rest = { open: open.filter((j) => j !== i), items, left, caps: caps.slice(), most };
    return this.descend(i, bundle, rest, depth);
  }
}
