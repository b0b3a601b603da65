import {
  type Bound,
  type CostRow,
  costRows,
  type Holdings,
  HoldingsBuilder,
  type Layout,
  type Random,
} from "@evenhand/core/internal";
import { NO_SLACK } from "../graph/cheapen.js";
import { bitLength, shifted } from "../graph/exact.js";
import { Graph } from "../graph/graph.js";
import { Forest } from "./forest.js";
import { inProportion, type Rates, type RoughRow, roughRow } from "./rates.js";

export const SOURCE = 0;
export const SINK = 1;

/** A count that the rules bound: that of a bound, or the places of an item. */
export interface BoundArc {
  from: number;
  to: number;
  min: number;
  max: number;
  of: Bound | number;
}

/** The arcs that stand for a limit. */
export type LimitArcs = (limit: BoundArc) => { min: number; max: number; cost?: number }[];

/** Below this part of the largest cost, a difference may be rounding. */
const ROUNDING = 2 ** -38;

/**
 * A table as a circulation. A unit of flow is a place: it runs from the source to an item, down the tree of that
 * item's bounds, across a cell, up the tree of an agent's bounds, to the sink, and back to the source. The balanced
 * flows are the legal allocations.
 *
 * Only cells have a cost: the agent's rate times her cost for the item. A large table has arcs for only some of its
 * cells, and gains more as they are needed.
 */
export class Network {
  readonly graph: Graph;
  readonly rows: readonly CostRow[];
  readonly rough: readonly RoughRow[];
  /** The rates at which a 1 in the table means the same for everyone. */
  readonly equalRates: Rates;
  readonly items: Forest;
  readonly agents: Forest;
  /** Outer ones come before those inside them. */
  readonly limits: BoundArc[] = [];
  /** Arcs are named by their forward halves. */
  readonly returnArc: number;
  readonly loadArcs: number[];
  /** The arcs from here on are cells. */
  readonly firstCell: number;
  /** By agent. */
  readonly cellsOf: number[][];
  private readonly cellAgents: number[] = [];
  private readonly cellItems: number[] = [];
  /** Whether every permitted cell has its arc. */
  isComplete = false;
  /** By node, when there is a shortage: a cell is of use only between nodes of one tier. */
  tiers: Float64Array | undefined;

  /** By agent: what the costs of her {@link RoughRow} are multiplied by. */
  readonly rates: Float64Array;
  /** The largest cost of a cell, and the difference in cost that counts as none. */
  top = 0;
  slack = NO_SLACK;

  constructor(
    readonly layout: Layout,
    readonly random: Random,
    spend: (steps: number) => void,
    arcsOf: LimitArcs = (limit) => [limit],
  ) {
    const { n, m, leastPlaces, mostPlaces } = layout;
    this.rows = costRows(layout);
    this.rough = this.rows.map(roughRow);
    this.equalRates = inProportion(this.rows.map(({ unit }) => unit));
    this.rates = new Float64Array(n);
    this.cellsOf = this.rows.map(() => []);
    this.items = new Forest(layout.boundsOfItem, n, 2);
    this.agents = new Forest(layout.boundsOfAgent, m, this.items.end);
    const graph = new Graph(this.agents.end, spend);
    this.graph = graph;

    const tooMany = mostPlaces.reduce((sum, places) => sum + places, 1);
    const limit = (from: number, to: number, min: number, max: number, of: BoundArc["of"]): void => {
      this.limits.push({ from, to, min: Math.min(min, tooMany), max, of });
    };
    for (let k = 0; k < m; k++) limit(SOURCE, this.items.root[k], leastPlaces[k], mostPlaces[k], k);
    for (const { bound, outer, inner } of this.items.branches)
      limit(outer, inner, bound.min, bound.max, bound);
    for (const { bound, outer, inner } of this.agents.branches)
      limit(inner, outer, bound.min, bound.max, bound);

    const endless = this.limits.reduce((sum, { min }) => sum + min, tooMany);
    this.returnArc = graph.addArc(SINK, SOURCE, 0, endless);
    this.loadArcs = Array.from(this.agents.root, (root) => graph.addArc(root, SINK, 0, endless));
    for (const limit of this.limits) {
      for (const { min, max, cost } of arcsOf(limit))
        graph.addArc(limit.from, limit.to, min, Math.min(max, endless), cost);
    }
    this.firstCell = graph.halves;
  }

  addCell(agent: number, item: number): void {
    const [from, to] = [this.items.nodeOf(item, agent), this.agents.nodeOf(agent, item)];
    const cost = this.rates[agent] * this.roughCost(agent, item);
    this.cellsOf[agent].push(this.graph.addArc(from, to, 0, this.layout.quantities[item], cost));
    this.cellAgents.push(agent);
    this.cellItems.push(item);
  }

  /** For either half of a cell. */
  agentAt(half: number): number {
    return this.cellAgents[(half - this.firstCell) >> 1];
  }

  itemAt(half: number): number {
    return this.cellItems[(half - this.firstCell) >> 1];
  }

  roughCost(agent: number, item: number): number {
    return this.rough[agent].costs[this.rows[agent].codes[item]];
  }

  /** What a unit of flow along a half of a cell adds to its agent's whole cost. */
  wholeCost(half: number): bigint {
    const { whole, codes } = this.rows[this.agentAt(half)];
    const cost = whole[codes[this.itemAt(half)]];
    return half & 1 ? -cost : cost;
  }

  /** What a unit of flow along these halves adds to the rated cost of each agent on the way. */
  changesAlong(halves: readonly number[]): Map<number, number> {
    const changes = new Map<number, number>();
    for (const half of halves) {
      if (half < this.firstCell) continue;
      changes.set(this.agentAt(half), (changes.get(this.agentAt(half)) ?? 0) + this.graph.cost[half]);
    }
    return changes;
  }

  setRate(agent: number, rate: number): void {
    this.rates[agent] = rate;
    for (const half of this.cellsOf[agent])
      this.graph.setCost(half, rate * this.roughCost(agent, this.itemAt(half)));
    this.graph.spend(this.cellsOf[agent].length);
  }

  /**
   * Sets all rates, divided by 2 to the power that it returns. If that is 0, costs are whole and paths add up
   * exactly, so that the graph computes without any error.
   */
  setWholeRates(rates: Rates): number {
    const lifted = rates.map((rate, agent) => rate << BigInt(this.rough[agent].shift));
    const bits = lifted.map((rate, agent) => bitLength(rate) + Math.ceil(Math.log2(this.rough[agent].top)));
    const shift = Math.max(Math.max(...bits) + bitLength(BigInt(this.graph.nodes)) - 47, 0);
    lifted.forEach((rate, agent) => {
      this.setRate(agent, shifted(rate, shift));
    });
    this.graph.cost.fill(0, 0, this.firstCell);
    this.measure();
    if (shift === 0) this.slack = NO_SLACK;
    return shift;
  }

  /** Fits `top` to the rates, and `slack` to them and the potentials. */
  measure(): void {
    this.top = this.rates.reduce((top, rate, agent) => Math.max(top, rate * this.rough[agent].top), 0);
    const { potential } = this.graph;
    let drift = 0;
    for (let node = 0; node < potential.length; node++) drift = Math.max(drift, Math.abs(potential[node]));
    this.slack = Math.max(this.top, drift / 64) * ROUNDING;
  }

  holdings(): Holdings {
    const builder = new HoldingsBuilder(this.layout.n);
    for (let half = this.firstCell; half < this.graph.halves; half += 2) {
      const count = this.graph.flow(half);
      if (count > 0) builder.add(this.agentAt(half), this.itemAt(half), count);
    }
    return builder.finish();
  }

  /** Makes the flow that of a legal allocation. */
  hold({ start, item, count }: Holdings): void {
    const { graph } = this;
    const wanted = new Int32Array(this.layout.m);
    this.cellsOf.forEach((cells, agent) => {
      const carry = (half: number): void => {
        graph.push(half, wanted[this.itemAt(half)] - graph.flow(half));
        wanted[this.itemAt(half)] = 0;
      };
      for (let k = start[agent]; k < start[agent + 1]; k++) wanted[item[k]] = count[k];
      cells.forEach(carry);
      for (let k = start[agent]; k < start[agent + 1]; k++) {
        if (wanted[item[k]] === 0) continue;
        this.addCell(agent, item[k]);
        carry(cells[cells.length - 1]);
      }
    });
    // From the leaves inward, each arc takes up what its inner end has over.
    for (let half = this.firstCell - 2; half >= 0; half -= 2) {
      const [from, to] = [graph.head[half + 1], graph.head[half]];
      graph.push(half, from >= this.agents.start ? graph.surplus[from] : -graph.surplus[to]);
    }
    graph.index();
  }
}
