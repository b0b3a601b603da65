import type { Assignment, Result, Rota, RotaPart, Table } from "@evenhand/core";

/** Some of a rota's duties, with the table on which they are to be fair and efficient. */
export interface CheckedPart extends Omit<RotaPart, "result"> {
  table: Table;
  assignments: Assignment[];
  /** The rota's own, if it speaks of these duties. Its claims are still to be checked on `table`. */
  result?: Result;
}

export interface DutiesCheck {
  /** Each as a sentence. */
  faults: string[];
  parts: CheckedPart[];
  /** The places for which too few people are there. */
  unfilled: NonNullable<Rota["unfilled"]>;
  /** Of a roster: all that falls due. */
  shifts?: Rota["shifts"];
}
