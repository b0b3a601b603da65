import type { Layout } from "../model/layout.js";
import { wholeValue } from "../rows/row.js";
import { type Fraction, fraction, gcd } from "../support/exact.js";

/** A path in a graph of handovers, whose nodes from n up stand for items. */
export interface Path {
  node: number;
  previous: Path | undefined;
  /** The item of its last edge. */
  item: number;
  /** The product of its edges, in the units of the rows' `magnitudes`; NaN if a double cannot hold it. */
  rounded: number;
  /** The same in whole values and lowest terms, once a close comparison has needed it. */
  exact: Quotient | undefined;
}

/** A numerator and a denominator, each also rounded. */
interface Quotient {
  n: bigint;
  d: bigint;
  roundedN: number;
  roundedD: number;
}

/** The exact products along paths. Each row counts in its own unit, so a path starts at that unit. */
export class Products {
  private readonly chores: boolean;

  constructor(private readonly layout: Layout) {
    this.chores = layout.kind === "chores";
  }

  start(agent: number): Path {
    const { scale, unit } = this.layout.rows[agent];
    const rounded = this.chores ? 1 / scale : scale;
    const exact = this.chores ? quotient(unit.d, unit.n) : quotient(unit.n, unit.d);
    return { node: agent, previous: undefined, item: -1, rounded, exact };
  }

  /** The rate of the agent at a path's end, in the table's units. */
  rate(path: Path): Fraction {
    const { unit } = this.layout.rows[path.node];
    const { n, d } = this.of(path);
    return this.chores ? fraction(d * unit.d, n * unit.n) : fraction(n * unit.d, d * unit.n);
  }

  /** Whether a path, with one more edge, has a lower product than a known path to the same node. */
  shortens(path: Path, item: number, given: number, taken: number, known: Path): boolean {
    const [soFar, old] = [path.exact ?? this.of(path), known.exact ?? this.of(known)];
    // Most close comparisons are ties between small numbers, which floating point multiplies exactly.
    const left = soFar.roundedN * old.roundedD * (this.chores ? taken : given);
    const right = soFar.roundedD * old.roundedN * (this.chores ? given : taken);
    if (left + right <= Number.MAX_SAFE_INTEGER && this.isSafe(path.node) && this.isSafe(known.node))
      return left < right;
    const [above, below] = this.edge(path.node, known.node, item);
    return soFar.n * above * old.d < old.n * below * soFar.d;
  }

  private of(path: Path): Quotient {
    const pending: Path[] = [];
    for (let step = path; !step.exact; step = step.previous as Path) pending.push(step);
    for (const step of pending.reverse()) {
      const { node, exact } = step.previous as Path;
      const { n, d } = exact as Quotient;
      const edge = fraction(...this.edge(node, step.node, step.item));
      const [first, second] = [gcd(n, edge.d), gcd(d, edge.n)];
      step.exact = quotient((n / first) * (edge.n / second), (d / second) * (edge.d / first));
    }
    return path.exact as Quotient;
  }

  private edge(from: number, to: number, item: number): [above: bigint, below: bigint] {
    const { n, rows } = this.layout;
    const [given, taken] = [from, to].map((node) =>
      node < n ? wholeValue(rows[node], rows[node].codes[item]) : 1n,
    );
    return this.chores ? [taken, given] : [given, taken];
  }

  private isSafe(node: number): boolean {
    return node >= this.layout.n || this.layout.rows[node].safe;
  }
}

function quotient(n: bigint, d: bigint): Quotient {
  return { n, d, roundedN: Number(n), roundedD: Number(d) };
}
