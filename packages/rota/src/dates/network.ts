import { type Bound, nest } from "@evenhand/core/internal";
import { cheapestFlow, type FlowArc } from "@evenhand/flow";
import type { Bounds } from "../counts/weeks.js";

export const ANY: Bounds = { min: 0, max: Infinity };

/** The floor and the ceiling of a quotient of whole numbers. */
export function around(top: number, bottom: number): Bounds {
  return { min: Math.floor(top / bottom), max: Math.ceil(top / bottom) };
}

/** A circulation whose arcs may have a range that they should keep, beside the one that they must. */
export class Circulation {
  /** All flow leaves this node, and returns to it. */
  readonly hub = 0;
  private nodes = 1;
  private readonly arcs: FlowArc[] = [];

  node(): number {
    return this.nodes++;
  }

  /**
   * Each unit by which the flow misses `wanted` costs `penalty`, and each unit within it `cost`.
   * Returns what reads this arc's flow from those of the network.
   */
  arc(
    from: number,
    to: number,
    hard: Bounds,
    wanted = hard,
    penalty = 0,
    cost = 0,
  ): (flows: readonly number[]) => number {
    const within = (amount: number): number => Math.max(hard.min, Math.min(hard.max, amount));
    const [low, high] = [within(wanted.min), within(wanted.max)];
    const pieces = [
      { from, to, min: 0, max: low - hard.min, cost: cost - penalty },
      { from, to, min: hard.min, max: hard.min + high - low, cost },
      { from, to, min: 0, max: high === hard.max ? 0 : hard.max - high, cost: cost + penalty },
    ];
    const places = pieces.filter(({ max }) => max > 0).map((piece) => this.arcs.push(piece) - 1);
    return (flows) => places.reduce((total, place) => total + flows[place], 0);
  }

  cheapest(): number[] {
    const found = cheapestFlow({ nodes: this.nodes, arcs: this.arcs });
    if (!found.feasible) throw new Error("The duties that are left do not fit the dates that are left.");
    return found.flows;
  }
}

/**
 * One chore's crew, and inside it its nested teams, as arcs into the hub. Returns the node at which a person enters.
 *
 * @param placesOf how many places a team takes.
 */
export function crewSide(
  network: Circulation,
  places: Bounds,
  teams: readonly Bound[],
  placesOf: (team: Bound) => Bounds,
): (agent: number) => number {
  const crew = network.node();
  network.arc(crew, network.hub, places);
  const { bounds, parents, innermost } = nest(teams);
  const nodes = bounds.map(() => network.node());
  for (const [k, team] of bounds.entries()) network.arc(nodes[k], nodes[parents[k]] ?? crew, placesOf(team));
  return (agent) => nodes[innermost(agent)] ?? crew;
}
