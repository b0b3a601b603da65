import type { Amount, Move, Portion } from "./allocation.js";

export interface Rate {
  agent: string;
  rate: string;
}

export interface Price {
  item: string;
  price: string;
}

/**
 * One positive rate an agent. For chores, no holder of an item has a greater `rate × value` than an agent
 * who could take it over; for goods, no smaller. This proves PO even against splitting items.
 */
export interface RatesCertificate {
  type: "rates";
  rates: Rate[];
}

/**
 * A level for each holding that its holder values above 0. Levels never rise along an edge of the exchange
 * graph, and fall along each strict edge. This proves PO for bivalued and weakly lexicographic tables.
 */
export interface LevelsCertificate {
  type: "levels";
  levels: { agent: string; item: string; level: number }[];
}

export type Certificate = RatesCertificate | LevelsCertificate;

/** `agent` prefers the bundle of `envies`. Amounts are in `agent`'s ratings, before weights. */
export interface EnvyWitness {
  type: "envy";
  agent: string;
  envies: string;
  /** The agent's own bundle; for chores, the part of it that the other may take. */
  own: Amount;
  other: Amount;
  /** For EF1 and EFX, the item without which the envy is still there. */
  item?: string;
}

/** `agent` is on the wrong side of her proportional part. */
export interface ProportionWitness {
  type: "proportion";
  agent: string;
  value: string;
  part: string;
}

/** A split into one bundle an agent, every one of which `agent` prefers to her own. */
export interface SplitWitness {
  type: "split";
  agent: string;
  value: Amount;
  /** The bundle of the split that she likes least. */
  worst: Amount;
  split: Portion[][];
}

/** Moves that leave someone better off and nobody worse off. */
export interface TradeWitness {
  type: "trade";
  moves: Move[];
  /** Everyone who takes part. */
  changes: { agent: string; before: Amount; after: Amount }[];
}

/** `count` places of an item are assigned wrongly. */
export interface Fault extends Portion {
  /** Too few holders, too many, a holder who cannot take it, or one who holds two places of a copy. */
  problem: "missing" | "surplus" | "forbidden" | "doubled";
  agent?: string;
}

export interface FaultsWitness {
  type: "faults";
  faults: Fault[];
}

export type Witness = EnvyWitness | ProportionWitness | SplitWitness | TradeWitness | FaultsWitness;

/** An agent's maximin share, or the range known to hold it. */
export interface Share {
  name: string;
  /** Present when known exactly. */
  maximinShare?: Amount;
  shareBounds?: { lower: string; upper: string };
  /** One bundle an agent. It attains the share; with bounds, the bound that the agent likes less. */
  split: Portion[][];
  /** Present when only a finished search shows that no split is better. */
  basis?: "search";
}
