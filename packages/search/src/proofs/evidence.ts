import type { BoundCertificate, RatesCertificate } from "@evenhand/core";

/** What the checker can confirm of an allocation. */
export interface Proof {
  /** Present where not even split items could improve it. */
  certificate?: RatesCertificate;
  /** Otherwise this bounds what a trade could save, which may be too little for anyone to gain. */
  bound?: BoundCertificate;
}

/** A solution's cost is at most `gap / scale` above the least, as the duals `duals[row] / scale` prove. */
export interface LowerBound {
  readonly gap: bigint;
  readonly duals: readonly bigint[];
  readonly scale: bigint;
  /** The only columns in which a solution that costs no more can differ from it. */
  readonly open: number[];
  /** By column: the cheapest split solution, and its reduced costs. */
  readonly values: Float64Array;
  readonly reduced: Float64Array;
}

/** How near to the least an allocation's Σ rate × load is. */
export interface ParetoBound extends LowerBound {
  /** By agent, on `model.cost`. */
  readonly rates: Float64Array;
  readonly proof: Proof;
  /** Whether the gap is too small for anyone to gain. */
  readonly proves: boolean;
  /** The gap as a part of all that is held. It only steers. */
  readonly part: number;
}
