import type { Vector } from "./arithmetic.js";
import type { Economy } from "./economy.js";

/** The depth given to a violator, so that she comes before all who are as near. */
const VIOLATOR = -1;

/**
 * A search for the nearest violator, through the items for which an agent matches the holder's offer. When it
 * runs out, the markups of all who were reached fall together, by the least factor that lets it go on.
 *
 * That is Dijkstra's algorithm on factors: an agent's distance is the total fall at which she is reached.
 * Equal distances are taken breadth first.
 */
export class Reach<T> {
  readonly reached: number[];
  /** By agent: who reached her, or −1 for a source. */
  readonly via: Int32Array;
  /** The total factor so far. */
  fall: T;

  private readonly distance: Vector<T>;
  private readonly depth: Int32Array;
  /** The first of the nearest agents who are not yet reached, or −1 if no fall would reach another. */
  private next = -1;

  /** `waiting` lists all others who may be reached, in the order that breaks ties. It is used up. */
  constructor(
    private readonly economy: Economy<T>,
    private readonly sources: readonly number[],
    readonly waiting: number[],
    private readonly violates: (agent: number, fall: T) => boolean,
  ) {
    const { math, layout } = economy;
    this.reached = [...sources];
    this.fall = math.one;
    this.via = new Int32Array(layout.n).fill(-1);
    this.depth = new Int32Array(layout.n);
    this.distance = math.vector(layout.n, math.infinity);
    for (const source of sources) this.distance[source] = math.one;
  }

  /** Makes a waiting agent a source once the total fall is `fall`, unless she is reached before that. */
  joinAt(agent: number, fall: T): void {
    this.distance[agent] = fall;
  }

  /**
   * Searches, and writes the fallen markups into the economy. Returns the violator; or nothing if the total
   * fall would reach `limit` first, nobody else can be reached, or the work must end.
   */
  run(limit: T): number | undefined {
    const { math, markups, work, trace } = this.economy;
    const { distance, depth, reached, waiting } = this;
    for (const source of this.sources) {
      this.followEdges(source);
      if (!work.goesOn()) return undefined;
      if (this.next >= 0 && depth[this.next] === VIOLATOR && !math.less(math.one, distance[this.next]))
        return this.next;
    }
    let violator: number | undefined;
    while (this.next >= 0 && work.goesOn()) {
      const { next } = this;
      const atLimit = !math.less(distance[next], limit);
      const fall = atLimit ? limit : distance[next];
      if (math.less(this.fall, fall)) {
        trace?.reprice(reached, math.toText(math.over(fall, this.fall)));
        this.fall = math.reduce(fall);
      }
      if (!atLimit && depth[next] === VIOLATOR) violator = next;
      if (atLimit || violator !== undefined) break;
      waiting.splice(waiting.indexOf(next), 1);
      reached.push(next);
      distance[next] = this.fall;
      this.followEdges(next);
    }
    for (const agent of reached) {
      if (!math.less(distance[agent], this.fall)) continue;
      markups[agent] = math.reduce(math.over(math.times(markups[agent], distance[agent]), this.fall));
    }
    return violator;
  }

  private followEdges(agent: number): void {
    const { economy, waiting, distance, depth, via } = this;
    const { math, markups } = economy;
    const ratios = economy.ratios.of(agent, waiting);
    const markup = math.times(markups[agent], this.fall);
    let next = -1;
    let nearest = math.infinity;
    for (let at = 0; at < waiting.length; at++) {
      const holder = waiting[at];
      const through = math.over(math.times(markup, ratios[holder]), markups[holder]);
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
    economy.work.add((50 + waiting.length) * math.effort(markup));
  }
}
