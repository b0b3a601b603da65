import type { StoppedBy } from "@evenhand/core";
import type { Fraction, Holdings } from "@evenhand/core/internal";

/** What either market ends with, by index. */
export interface Outcome {
  method: string;
  holdings: Holdings;
  rates: Fraction[];
  prices: string[];
  /** Present when EF1 was not reached. */
  stoppedBy?: StoppedBy;
}
