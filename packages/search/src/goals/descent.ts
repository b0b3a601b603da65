import { exactRates, isSmall, sum } from "@evenhand/core/internal";
import type { Round } from "../effort.js";
import { fairerLines } from "../engines/lines/fairer.js";
import { type Lines, linesOf } from "../engines/lines/lines.js";
import { improveLocally } from "../engines/neighbourhoods.js";
import { type Prices, rounded } from "../engines/program/linear.js";
import { isReduced } from "../engines/reductions/reduced.js";
import { TIE, walk } from "../engines/walk.js";
import { ask } from "../model/ask.js";
import { climb } from "../model/dominance.js";
import { EnvyGauge, type Standard, type Trouble } from "../model/envy.js";
import type { Counts } from "../model/system.js";
import { ratio } from "../model/whole.js";
import { boundOf } from "../proofs/bound.js";
import type { Search } from "../search.js";
import { Balance } from "./balance.js";

/** The rates are pressed at most this often in a row, and with at most this part of the steps that are left. */
const PRESSES = { most: 25, part: 1 / 2 };
/** Every so many turns the cost is lowered without rounding. */
const POLISH_EVERY = 3;
/** The solver's test of Pareto optimality. It waits while the neighbourhoods bring the gap below a part of itself. */
export const PROOF: Round = { method: "program", steps: 30_000_000 };
const GAINING = 0.97;
const NO_GAP = 10 * TIE;

/**
 * Looks for a fair, Pareto optimal allocation, and has a fair one in hand as early as it can.
 *
 * - Source: a market. An allocation that is cheapest at some rates is Pareto optimal.
 *   1. Walk to less envy among the cheapest. While a few agents cause what is left, press their rates and walk again.
 *   2. Leave the cheapest for fairness: by a walk, and where that is stuck, by whole lines and the neighbourhoods.
 *   3. Bound the outcome. The bound's split allocation is no worse for anyone, and its rates are the next ones.
 *   4. Round that to a cheapest allocation. Where there is none, as is usual with hours, lower the cost by the
 *      neighbourhoods, and follow improvements.
 * - Input: any model with a legal allocation.
 * - Guarantee: none. The caller judges what it is given.
 * - Cost: for each turn a few walks, and linear and small integer programs.
 * - Ties: seeded.
 */
export class Descent {
  private readonly gauges: Partial<Record<Standard, EnvyGauge>> = {};
  private readonly balance: Balance;
  private lines?: Lines;
  private turns = 0;
  /** Whether `counts` is cheapest at the search's rates. */
  private isCheapest = false;
  /** Whether the solver seems able to take the whole table: it is small, and the last improvements ended in a proof. */
  private isEasy: boolean;

  constructor(
    private readonly search: Search,
    private counts: Counts,
  ) {
    this.balance = new Balance(search);
    this.isEasy = isSmall(search.model);
  }

  gauge(standard: Standard): EnvyGauge {
    this.gauges[standard] ??= new EnvyGauge(this.search.model, standard);
    return this.gauges[standard];
  }

  /** Takes over the prices. With `moves`, it rounds their split allocation, or on an easy table asks for the cheapest. */
  async follow(prices: Prices | undefined, moves = true): Promise<void> {
    const { search } = this;
    if (!prices) return;
    [search.rates, search.reduced] = [prices.rates, prices.reduced];
    const gap = this.gapTo(prices);
    const near = moves && gap > NO_GAP && (await rounded(search, search.model, search.bids, prices.values));
    if (near && this.gapTo(prices, near) < gap / 2) this.counts = near;
    this.isCheapest = this.gapTo(prices) <= NO_GAP;
    if (this.isCheapest || !moves || !this.isEasy) return;
    const cheapest = await ask(search, {}, { method: "program", steps: 5_000_000 });
    if (typeof cheapest !== "string") this.counts = cheapest;
  }

  /** A turn without the solver. Every other one keeps to the allocations that are cheapest at the present one's rates. */
  async wander(standard: Standard, steps: number): Promise<Counts[]> {
    const { search } = this;
    const isTied = ++this.turns % 2 === 1 && this.takeRates();
    const fair = await walk(search, this.gauge(standard), this.counts, isTied);
    const top = await climb(search, fair, [{ method: "branch", steps }]);
    this.counts = top.isOptimal ? top.counts : fair;
    return [fair, top.counts];
  }

  /** Returns the allocations that it came to: the fairest, and what that was improved to. */
  async turn(standard: Standard, steps: number): Promise<Counts[]> {
    const { search } = this;
    const { effort } = search;
    const gauge = this.gauge(standard);
    const isFair = (counts = this.counts): boolean => gauge.show(counts).envious().length === 0;
    const locally = (from: Counts, isDone?: typeof isFair): Promise<Counts> =>
      improveLocally(search, { costs: search.bids, gauge, isDone }, from, steps);

    // 1. Among the cheapest.
    const wasCheapest = this.isCheapest;
    // Under a time limit, nothing says how many steps are left, so a fair allocation comes first.
    const left = Number.isFinite(effort.left) || this.turns > 0 ? effort.left : steps;
    const end = effort.steps + PRESSES.part * left;
    for (let presses = 0; this.isCheapest; presses++) {
      this.counts = await walk(search, gauge, this.counts, true);
      if (presses === PRESSES.most || effort.steps > end || isFair()) break;
      const prices = await effort.within(steps, () => this.balance.turn(gauge));
      if (!prices) break;
      await this.follow(prices);
    }
    // 2. Fairness at a price.
    if (!isFair() || (!wasCheapest && (this.turns === 0 || search.isTractable)))
      this.counts = await walk(search, gauge, this.counts);
    // Envy that is excused gets one try with whole lines.
    const needsLines = ({ isExcused }: Trouble): boolean => !isExcused || !this.lines;
    if (standard === "ef1" && search.hasLines && [...gauge.show(this.counts).troubles()].some(needsLines)) {
      this.lines ??= linesOf(search, search.model);
      this.counts = await fairerLines(search, this.lines, gauge, this.counts, steps);
    }
    const fair = standard === "ef1" ? await locally(this.counts, isFair) : this.counts;
    // 3. The bound, and its rates.
    this.counts = fair;
    const bound = await boundOf(search, fair);
    await this.follow(bound, ++this.turns % POLISH_EVERY > 0 && !bound?.proves && wasCheapest);
    if (bound?.proves || (this.isCheapest && this.counts !== fair)) return [fair];
    // 4. A lower cost, which an easy table that is near its bound leaves to the improvements.
    const isNear = this.isEasy && (bound?.part ?? 0) < 0.15;
    const cheaper = isNear ? fair : await locally(fair);
    const [before, after] = [fair, cheaper].map((counts) => (bound ? this.gapTo(bound, counts) : 0));
    const rounds = after > NO_GAP && after < GAINING * before ? [] : [PROOF];
    const { counts: top, isOptimal } = await climb(search, cheaper, rounds);
    [this.counts, this.isCheapest, this.isEasy] = [top, false, isOptimal && isSmall(search.model)];
    if (this.isEasy) await this.follow(bound, this.turns % POLISH_EVERY === 1);
    return [fair, cheaper, top];
  }

  private gapTo({ values }: Prices, counts = this.counts): number {
    const { cells, cost, m } = this.search.model;
    const { rates } = this.search;
    return sum(cells.map((at) => rates[Math.floor(at / m)] * cost[at] * (counts[at] - values[at])));
  }

  /** Steers by the rates of the present allocation, if it has any. */
  private takeRates(): boolean {
    const { search, counts } = this;
    const { layout, m, sizes } = search.model;
    const found = isReduced(search.model) ? exactRates(layout, search.holdings(counts)) : undefined;
    if (found?.type !== "rates") return false;
    const rates = found.rates.map((rate, i) =>
      rate.mul(layout.rows[i].unit).mul(sizes[i].total).div(sizes[i].copies),
    );
    const highest = rates.reduce((a, b) => (b.gt(a) ? b : a));
    search.rates = Float64Array.from(rates, (rate) => ratio(rate.n * highest.d, rate.d * highest.n));
    const { bids } = search;
    const prices = new Float64Array(m).fill(Number.NEGATIVE_INFINITY);
    for (const cell of counts.keys())
      if (counts[cell] > 0) prices[cell % m] = Math.max(prices[cell % m], bids[cell]);
    search.reduced = bids.map((bid, cell) => bid - prices[cell % m]);
    return true;
  }
}
