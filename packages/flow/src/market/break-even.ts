import { type Cycle, CycleFinder } from "../graph/cycles.js";
import type { Network } from "../network/network.js";
import { widen } from "../network/widen.js";
import type { Side } from "./goal.js";

/** The logarithm of the largest factor that is tried. */
const FARTHEST = 8;

/** Moves the rates of a group of agents until a trade breaks even. */
export class BreakEven {
  private readonly finder: CycleFinder;
  private readonly potentials: Float64Array[];
  /** The logarithm of the first factor to try: a little more than was lately needed, which disturbs few potentials. */
  private stride = 1 / 16;

  constructor(private readonly network: Network) {
    this.finder = new CycleFinder(network.graph);
    this.potentials = [network.graph.potential.slice(), network.graph.potential.slice()];
  }

  /**
   * Raises (+1) or lowers (−1) the group's rates by the least factor at which a cycle that relieves or burdens it
   * costs nothing, and returns that cycle. The flow stays cheapest. If there is none, nothing changes.
   *
   * Source: Dinkelbach's method. Go too far, find a cycle that pays, go back to where it breaks even, and repeat.
   */
  move(group: ReadonlySet<number>, side: Side): Cycle | undefined {
    const { network } = this;
    const { potential } = network.graph;
    const [original, sound] = this.potentials;
    const rates = new Map([...group].map((agent) => [agent, network.rates[agent]]));
    const probe = (factor: number): Cycle | undefined => {
      potential.set(sound);
      return this.findCycle(this.scale(rates, factor), group, sound);
    };
    original.set(potential);
    let reached = 1;
    for (let far = this.stride; side * Math.log(reached) < FARTHEST - 1; far *= 8) {
      sound.set(potential);
      let factor = Math.exp(side * Math.min(far, FARTHEST));
      let cycle = probe(factor);
      while (cycle) {
        const even = factor * this.evenFactor(cycle, group);
        const next = side * (even - reached) > 0 ? even : reached;
        // Only rounding can keep the factor from going back.
        const isBack = side * (factor - next) > 0;
        factor = isBack ? next : reached;
        const another = probe(factor);
        if (another && !isBack) potential.set(sound);
        if (!another || !isBack) {
          const needed = side * Math.log(factor);
          if (needed > 1e-9) this.stride = this.stride ** 0.75 * (3 * needed) ** 0.25;
          return cycle;
        }
        cycle = another;
      }
      reached = factor;
    }
    potential.set(original);
    this.scale(rates, 1);
    return undefined;
  }

  /** A cycle that pays, anywhere in the table. None did at these potentials, before these agents' rates moved. */
  private findCycle(
    suspects: number[],
    agents: ReadonlySet<number>,
    potential: Float64Array,
  ): Cycle | undefined {
    const { network } = this;
    const { graph, slack } = network;
    for (let tails = suspects; ; ) {
      const cycle = this.finder.find(tails, slack);
      if (cycle || network.isComplete) return cycle;
      const known = graph.halves;
      if (!widen(network, { below: -slack, since: { potential, agents } })) return undefined;
      tails = [];
      for (let cell = known; cell < graph.halves; cell += 2) tails.push(graph.head[cell + 1]);
    }
  }

  /** Sets the rates to a multiple of these, and returns the tails of the halves that are then at fault. */
  private scale(rates: ReadonlyMap<number, number>, factor: number): number[] {
    const { network } = this;
    const { graph, random } = network;
    for (const [agent, rate] of rates) network.setRate(agent, rate * factor);
    network.measure();
    const suspects: number[] = [];
    for (const agent of rates.keys()) {
      for (const cell of network.cellsOf[agent]) {
        const reduced = graph.reduced(cell);
        const half = reduced < 0 ? cell : cell + 1;
        if (Math.abs(reduced) <= network.slack || graph.room[half] === 0) continue;
        const place = Math.floor(random() * (suspects.length + 1));
        suspects.push(suspects[place]);
        suspects[place] = graph.head[half ^ 1];
      }
    }
    return suspects;
  }

  /** By what the group's present rates must be multiplied for the cycle to cost nothing. */
  private evenFactor(cycle: Cycle, group: ReadonlySet<number>): number {
    let [inside, outside] = [0, 0];
    for (const [agent, change] of this.network.changesAlong(cycle)) {
      if (group.has(agent)) inside += change;
      else outside += change;
    }
    return -outside / inside;
  }
}
