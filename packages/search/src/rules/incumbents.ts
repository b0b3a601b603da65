import { verify } from "@evenhand/verify";
import type { Round } from "../effort.js";
import type { Counts } from "../problem.js";
import { dominates } from "../query.js";
import type { Context } from "./context.js";
import { climb } from "./dominance.js";
import { EnvyGauge, type Standard } from "./envy.js";
import { loadsIn } from "./model.js";
import { gravity } from "./walk.js";

/** How fair an allocation is, the best first. Each implies those after it. "plain" and "excused" are EF1. */
export const GRADES = ["ef", "efx", "plain", "excused", "envious"] as const;
export type Grade = (typeof GRADES)[number];

export function isAbove(grade: Grade, other: Grade | undefined = "envious"): boolean {
  return GRADES.indexOf(grade) < GRADES.indexOf(other);
}

export interface Entry {
  counts: Counts;
  grade: Grade;
  /** How much envy there is. */
  gravity: number;
}

/** Judges the legal allocations that a search comes by, and keeps the best. */
export class Incumbents {
  /** The fairest that is EF1 within the rules and proved Pareto optimal. */
  best: Entry | undefined;
  /** For each higher grade, the highest first: one that is neither proved Pareto optimal nor found to be dominated. */
  unproved: Entry[] = [];
  /** Of those that are not fair, the one with the least envy. */
  nearest: Entry | undefined;
  /** Loads that some improvement reached. All that they dominate is out of the question. */
  readonly dominators: bigint[][] = [];
  /** Counts the offers that were fair enough, and whose test of Pareto optimality did not finish. */
  doubts = 0;
  private readonly views: Partial<Record<Standard, EnvyGauge>> = {};

  /** @param top the highest grade that is looked for. */
  constructor(
    private readonly context: Context,
    readonly top: Grade,
  ) {}

  view(standard: Standard): EnvyGauge {
    this.views[standard] ??= new EnvyGauge(this.context.model, standard);
    return this.views[standard];
  }

  /** Returns what became of the allocation: itself, or an improvement. */
  async offer(counts: Counts, round: Round): Promise<Counts> {
    const entry = this.judge(counts);
    if (!isAbove(entry.grade, this.best?.grade)) {
      this.keep(entry, false);
      return counts;
    }
    const top = await climb(this.context, entry.counts, round);
    if (top.counts !== entry.counts) {
      this.dominators.push(loadsIn(this.context.model, top.counts));
      this.unproved = this.unproved.filter((each) => !this.isDominated(each.counts));
    } else if (!top.isOptimal) {
      this.doubts++;
    }
    this.keep(top.counts === entry.counts ? entry : this.judge(top.counts), top.isOptimal);
    return top.counts;
  }

  /** A quick test for many allocations: false means that an offer would be in vain. */
  mayImprove(counts: Counts): boolean {
    const { model, effort } = this.context;
    const wanted = GRADES[GRADES.indexOf(this.best?.grade ?? "envious") - 1];
    effort.spend(20 + model.n * (model.n + model.m) + 2 * this.dominators.length);
    if (wanted === undefined || this.isDominated(counts)) return false;
    effort.spend(100);
    for (const { isExcused } of this.view(standardOf(wanted)).show(counts).troubles())
      if (!isExcused || wanted !== "excused") return false;
    return true;
  }

  /** The exact grade of an allocation. */
  judge(counts: Counts): Entry {
    const { context } = this;
    const { n, m } = context.model;
    const troubles = [...this.view("ef1").show(counts).troubles()];
    context.effort.spend(200 + n * (n + m) + 50 * troubles.length);
    const entry = { counts: counts.slice(), gravity: gravity(troubles) };
    if (troubles.length > 0)
      return { ...entry, grade: troubles.every(({ isExcused }) => isExcused) ? "excused" : "envious" };
    if (!isAbove(this.top, "plain") || !this.view("efx").show(counts).troubles().next().done)
      return { ...entry, grade: "plain" };
    context.effort.spend(10_000 + 50 * n * m);
    const { properties } = verify(context.table, context.assignments(counts));
    const isMet = (name: "ef" | "efx"): boolean =>
      properties[name].status === "holds" && properties[name].strong !== false;
    return { ...entry, grade: (["ef", "efx"] as const).find(isMet) ?? "plain" };
  }

  private isDominated(counts: Counts): boolean {
    const loads = loadsIn(this.context.model, counts);
    return this.dominators.some((dominator) => dominates(dominator, loads));
  }

  private keep(entry: Entry, isOptimal: boolean): void {
    if (entry.grade === "envious") {
      if (!this.nearest || entry.gravity < this.nearest.gravity) this.nearest = entry;
    } else if (isAbove(entry.grade, this.best?.grade)) {
      if (isOptimal) this.best = entry;
      const known = [...this.unproved, entry];
      const higher = GRADES.filter((grade) => isAbove(grade, this.best?.grade));
      this.unproved = higher.flatMap((grade) => known.find((each) => each.grade === grade) ?? []);
    }
  }
}

export function standardOf(grade: Grade): Standard {
  return grade === "ef" || grade === "efx" ? grade : "ef1";
}
