import type { Budget } from "@evenhand/core/internal";

/**
 * Counts all that a search does in operations, each about as long as reading a cell and comparing it, and pays
 * for them from a budget. So a budget bounds time, whichever part of the search takes it.
 */
export class Work {
  private done = 0;
  private paid = 0;
  private end = Number.POSITIVE_INFINITY;

  constructor(
    private readonly budget: Budget,
    private readonly operationsPerStep: number,
  ) {}

  add(operations: number): void {
    this.done += operations;
  }

  /** For a pass that cannot be broken off. The caller is still asked, so it sees progress and can abort. */
  addAndAsk(operations: number): void {
    this.add(operations);
    this.goesOn();
  }

  /** Starts a part of the search, which may take so many operations. */
  allow(operations: number): void {
    this.end = this.done + operations;
  }

  /** Whether the budget and the allowance both last. */
  goesOn(): boolean {
    const steps = Math.floor((this.done - this.paid) / this.operationsPerStep);
    this.paid += steps * this.operationsPerStep;
    return this.budget.spend(steps) && this.done <= this.end;
  }
}
