import { isEvenhandError } from "@evenhand/core";
import { messageOf, type Text } from "@evenhand/core/internal";
import type { Notes } from "./notes.js";
import { detailsOf, type Question, type Refusal } from "./refusal.js";

/** Collects the questions about a file. Whoever asks one reads on under a likely answer, so that all come at once. */
export class Questions {
  /** The side file that is being read. */
  side?: Text;
  private readonly open = new Map<string, Refusal>();
  private readonly guesses = new Map<string, Refusal>();

  constructor(private readonly notes: Notes) {}

  /** The file is refused until each is answered. */
  ask(...refusals: Refusal[]): void {
    for (const refusal of refusals)
      this.open.set(refusal.message, Object.assign(refusal, { side: this.side }));
  }

  /** The first choice holds, with a warning. */
  assume(refusal: Refusal): void {
    for (const question of refusal.details.questions ?? []) question.assumed = true;
    this.notes.say(messageOf(refusal.details.phrase ?? ""));
    this.guesses.set(refusal.message, refusal);
  }

  /** Forgets them all, as they came of taking the file for another layout. */
  clear(): void {
    this.open.clear();
    this.guesses.clear();
  }

  get assumed(): Question[] {
    return [...this.guesses.values()].flatMap(({ details }) => details.questions ?? []);
  }

  /** Whether a question is open: any, or one with this code. */
  has(code?: string): boolean {
    return [...this.open.values()].some(({ details }) => !code || details.questions?.[0]?.code === code);
  }

  /** Those that are open, and then those whose answer is assumed. */
  list(): (Refusal & { side?: Text })[] {
    return [...this.open.values(), ...this.guesses.values()];
  }
}

export function isQuestion(error: unknown): error is Refusal {
  return isEvenhandError(error) && Boolean(detailsOf(error).questions?.length);
}
