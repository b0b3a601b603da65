import type { Before } from "./before.js";

/** A bound on one person's count of some chores. */
export interface Quota {
  /** What messages call it. */
  name: string;
  agent: number;
  items: readonly number[];
  min: number;
  max: number;
}

/** One week of one part: the copies that are due, and the limits on them. A rule has the same place in every week. */
export interface Week {
  week: number;
  copies: number[];
  limits: Quota[];
  before?: Before;
}

export type Bounds = Pick<Quota, "min" | "max">;
