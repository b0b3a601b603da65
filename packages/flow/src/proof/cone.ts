import { gcd } from "@evenhand/core/internal";
import { bitLength, magnitude } from "../graph/exact.js";
import { inLowestTerms, type Rates } from "../network/rates.js";

/** Whole numbers by agent. Those left out are 0. */
export type Vector = Map<number, bigint>;

/**
 * The least rates, from a given floor up, at which some trades do not pay.
 *
 * - Source: Lemke's dual simplex method. The rates, as multiples of the floor, are a corner of a cone, with one
 *   edge for each agent. A trade that pays cuts that corner off, and the new corner is where the cut meets the edge
 *   along which the sum of the multiples rises least.
 * - Guarantee: exact. A trade is forgotten once the corner leaves it, so one may have to be cut twice.
 * - Cost: a cut touches only the edges that involve its agents.
 * - Ties: the first edge.
 */
export class Cone {
  /** About how many steps the last cut took. */
  lastWork = 0;
  /** By agent, and then the denominator of them all. */
  private corner: bigint[];
  private readonly edges: Vector[];

  /** The rates of the `loose` agents rise before any others. */
  constructor(
    private readonly floor: Rates,
    private readonly loose?: ReadonlySet<number>,
  ) {
    this.corner = [...floor.map(() => 1n), 1n];
    this.edges = floor.map((_, agent) => new Map([[agent, 1n]]));
  }

  rates(): Rates {
    return inLowestTerms(this.floor.map((rate, agent) => rate * this.corner[agent]));
  }

  /** Whether a trade that changes the agents' whole costs by so much lowers their sum at these rates. */
  pays(trade: Vector): boolean {
    return this.gain(trade, (agent) => this.corner[agent]) < 0n;
  }

  /** Moves the rates so that a trade that pays breaks even. Returns false if it finds no rates that suit the trades. */
  cut(trade: Vector): boolean {
    this.lastWork = 0;
    let isMet = this.meet((multipleOf) => this.gain(trade, multipleOf));
    // An edge may lead below the floor, which is then a condition like any other.
    for (let tries = 0; isMet; tries++) {
      const one = this.floor.length;
      const low = this.corner.findIndex((multiple) => multiple < this.corner[one]);
      if (low < 0) return true;
      isMet =
        tries < 100 * one && this.meet((multipleOf) => (multipleOf(low) ?? 0n) - (multipleOf(one) ?? 0n));
    }
    return false;
  }

  /** Moves the corner to where a linear form that is negative at it is 0. Returns false if no edge leads there. */
  private meet(form: (multipleOf: (agent: number) => bigint | undefined) => bigint): boolean {
    const slopes = this.edges.map((edge) => form((agent) => edge.get(agent)));
    let chosen = -1;
    let rise = 0n;
    slopes.forEach((slope, k) => {
      if (slope <= 0n) return;
      let sum = 0n;
      for (const [agent, entry] of this.edges[k])
        sum += this.loose?.has(agent) === false ? entry << 32n : entry;
      if (chosen < 0 || sum * slopes[chosen] < rise * slope) [chosen, rise] = [k, sum];
    });
    if (chosen < 0) return false;

    const [edge, slope] = [this.edges[chosen], slopes[chosen]];
    const shortfall = form((agent) => this.corner[agent]);
    this.corner = inLowestTerms(
      this.corner.map((multiple, agent) => slope * multiple - shortfall * (edge.get(agent) ?? 0n)),
    );
    let entries = this.corner.length;
    slopes.forEach((other, k) => {
      if (other === 0n || k === chosen) return;
      this.edges[k] = combined(slope, this.edges[k], -other, edge);
      entries += this.edges[k].size;
    });
    this.lastWork += entries * (100 + bitLength(slope));
    return true;
  }

  private gain(trade: Vector, multipleOf: (agent: number) => bigint | undefined): bigint {
    let sum = 0n;
    for (const [agent, change] of trade) {
      const multiple = multipleOf(agent);
      if (multiple) sum += change * multiple * this.floor[agent];
    }
    return sum;
  }
}

/** `a × u + b × v`, in lowest terms. */
function combined(a: bigint, u: Vector, b: bigint, v: Vector): Vector {
  const sum: Vector = new Map();
  let common = 0n;
  for (const agent of new Set([...u.keys(), ...v.keys()])) {
    const entry = a * (u.get(agent) ?? 0n) + b * (v.get(agent) ?? 0n);
    if (entry === 0n) continue;
    sum.set(agent, entry);
    if (common !== 1n) common = gcd(magnitude(entry), common);
  }
  if (common > 1n) for (const [agent, entry] of sum) sum.set(agent, entry / common);
  return sum;
}
