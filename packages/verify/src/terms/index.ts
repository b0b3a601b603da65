import type { TermCheck } from "../input/term.js";
import { kept } from "./kept.js";
import { money } from "./money.js";
import { even, turns, within } from "./parts.js";
import { past } from "./past.js";
import { orNone, total } from "./ranges.js";
import { restAfter } from "./rest-after.js";
import { rules } from "./rules.js";
import { off, running } from "./runs.js";
import { clashes } from "./times.js";
import { weekends } from "./weekends.js";

/** Every term that the checker can judge. Evidence names their rules in this order, so a new term comes last. */
export const TERM_CHECKS: readonly TermCheck[] = [
  // These two ask nothing of one division.
  { names: ["about", "every"] },
  ...[rules, even, within, clashes, past, money, kept],
  ...[turns, running, off, weekends, restAfter, orNone, total],
];
