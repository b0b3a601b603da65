import type { Budget } from "@evenhand/core/internal";
import type { Trace } from "../trace.js";
import { tabulate, type Vector } from "./arithmetic.js";
import type { Economy } from "./economy.js";

/** The depth given to a violator, so that she comes before all who are as near. */
const VIOLATOR = -1;

/**
 * A search for the nearest violator, through the items for which an agent matches the holder's offer. When it
 * runs out, the levels of all who were reached fall together, by the least factor that lets it go on.
 *
 * That is Dijkstra's algorithm on factors: an agent's distance is the total fall at which she is reached.
 * Equal distances are taken breadth first.
 */
export class Reach<T> {
  readonly reached: number[] = [];
  /** By agent: who reached her, or −1 for a source. */
  readonly via: Int32Array;
  /** The total factor so far. */
  fall: T;

  private readonly distance: Vector<T>;
  private readonly depth: Int32Array;
  private readonly inverseLevels: Vector<T>;
  /** The first of the nearest agents who are not yet reached, or −1 if no fall would reach another. */
  private next = -1;

  /** `waiting` lists all who may be reached, in the order that breaks ties. It is used up. */
  constructor(
    private readonly economy: Economy<T>,
    readonly waiting: number[],
    private readonly violates: (agent: number, fall: T) => boolean,
  ) {
    const { math, layout, levels } = economy;
    this.fall = math.one;
    this.via = new Int32Array(layout.n).fill(-1);
    this.depth = new Int32Array(layout.n);
    this.distance = math.vector(layout.n, math.infinity);
    this.inverseLevels = tabulate(math, layout.n, (agent) => math.over(math.one, levels[agent]));
  }

  /** Makes an agent a source once the total fall is `fall`, unless she is reached before that. */
  addSource(agent: number, fall: T): void {
    this.distance[agent] = fall;
    if (this.next < 0 || this.economy.math.less(fall, this.distance[this.next])) this.next = agent;
  }

  /**
   * Searches, and writes the fallen levels into the economy. Returns the violator; or nothing if the total
   * fall would reach `limit` first, nobody else can be reached, or the budget ran out.
   */
  run(limit: T, budget: Budget, trace?: Trace): number | undefined {
    const { math, levels } = this.economy;
    const { distance, reached } = this;
    let violator: number | undefined;
    while (this.next >= 0 && violator === undefined && budget.spend()) {
      const atLimit = !math.less(distance[this.next], limit);
      const fall = atLimit ? limit : distance[this.next];
      if (math.less(this.fall, fall)) {
        trace?.reprice(reached, math.toText(math.over(fall, this.fall)));
        this.fall = math.reduce(fall);
      }
      if (atLimit) break;
      if (this.depth[this.next] === VIOLATOR) violator = this.next;
      else this.expand(this.next);
    }
    for (const agent of reached) {
      if (!math.less(distance[agent], this.fall)) continue;
      levels[agent] = math.reduce(math.over(math.times(levels[agent], distance[agent]), this.fall));
    }
    return violator;
  }

  private expand(agent: number): void {
    const { economy, waiting, distance, depth, via, inverseLevels } = this;
    const { math } = economy;
    waiting.splice(waiting.indexOf(agent), 1);
    this.reached.push(agent);
    distance[agent] = this.fall;

    const ratios = economy.ratios.of(agent);
    const level = math.times(economy.levels[agent], this.fall);
    let next = -1;
    let nearest = math.infinity;
    for (let at = 0; at < waiting.length; at++) {
      const holder = waiting[at];
      const through = math.times(math.times(level, ratios[holder]), inverseLevels[holder]);
      if (math.less(through, distance[holder])) {
        distance[holder] = through;
        depth[holder] = this.violates(holder, through) ? VIOLATOR : depth[agent] + 1;
        via[holder] = agent;
      }
      if (math.less(nearest, distance[holder])) continue;
      if (math.less(distance[holder], nearest) || (next >= 0 && depth[holder] < depth[next])) {
        next = holder;
        nearest = distance[holder];
      }
    }
    this.next = next;
  }
}
