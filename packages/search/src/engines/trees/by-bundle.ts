import { invitesSwap } from "../reductions/swaps.js";
import { someBundle } from "./bundles.js";
import { type Bundle, breedsEnvy, bundleOf, capEnvy } from "./envy.js";
import type { Remainder } from "./relaxation.js";
import { Tree } from "./tree.js";

/**
 * Each step down gives a whole bundle to an agent who holds the largest item left: bin completion, after Korf.
 * What a finished bundle leaves unused of its cap is lost to the others, so this tree is the smaller one when
 * rows are alike and the loads must match closely.
 */
export class BundleTree extends Tree {
  private readonly finished: Bundle[] = [];

  protected expand(remainder: Remainder, depth: number): boolean {
    const { model, counts, effort } = this;
    const { envy } = this.question;
    const { open, items, caps } = remainder;
    if (open.length === 0) return items.length === 0 && this.reachLeaf();
    if (envy && !capEnvy(model, envy, this.finished, remainder)) return false;
    if (items.length === 0) return open.every((i) => caps[i] >= 0) && this.reachLeaf();

    return this.someHolder(remainder, depth, (i, relaxation) => {
      if (!effort.spend(items.length * (1 + open.length / 4))) return true;
      if (someBundle(model, remainder, relaxation, i, counts, effort, () => this.finish(remainder, i, depth)))
        return true;
      counts.fill(0, i * model.m, (i + 1) * model.m);
      return false;
    });
  }

  private finish({ open, items, left, caps, most }: Remainder, i: number, depth: number): boolean {
    const { model, counts, finished } = this;
    const { n, m } = model;
    const { envy } = this.question;
    if (!this.effort.spend(10 + items.length + (envy ? n * (2 + items.length / 4) : 0))) return true;
    const bundle = bundleOf(model, envy, counts, i, items);
    for (const other of finished) {
      if (envy && breedsEnvy(model, bundle, other)) return false;
      for (const a of bundle.items) {
        for (const b of other.items) if (invitesSwap(model, counts, i, a, other.agent, b)) return false;
      }
    }
    finished.push(bundle);
    for (const c of bundle.items) left[c] -= counts[i * m + c];
    const rest = {
      open: open.filter((j) => j !== i),
      items: items.filter((c) => left[c] > 0),
      left,
      caps: caps.slice(),
      most,
    };
    const isOver = this.expand(rest, depth + 1);
    for (const c of bundle.items) left[c] += counts[i * m + c];
    finished.pop();
    return isOver;
  }
}
