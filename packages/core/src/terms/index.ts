/** The list of terms, and the types that follow from it. A new term is entered here. */

import type { About } from "../model/about.js";
import type { Numeric } from "../model/ratings.js";
import type { ExactRule, RuleFields } from "../rules/rule.js";
import { type BudgetOption, budget } from "./budget.js";
import type { TermDefinition } from "./definition.js";
import { type EvenTerm, even } from "./even.js";
import { type EveryTerm, every } from "./every.js";
import { type HoursTerm, hours } from "./hours.js";
import { type KeptTerm, kept } from "./kept.js";
import { cash, type MoneyTerms, payments, rent } from "./money.js";
import { done, history, type PastTerms } from "./past.js";
import { orNone, type TotalOption, total } from "./ranges.js";
import { restAfter } from "./rest-after.js";
import { off, running } from "./runs.js";
import { allowOverlap, type OverlapTerms, rest, type TimesTerm, times } from "./times.js";
import { apart, type TogetherOptions, together } from "./together.js";
import { type TurnsOption, turns } from "./turns.js";
import { type WeekendOptions, weekends, wholeWeekends } from "./weekends.js";
import { ifPossible, type WishOption } from "./wishes.js";
import { type WithinTerm, within } from "./within.js";
import { type ZoneTerm, zone } from "./zone.js";

/** Their rules are listed in this order. Evidence goes by it, so a new term comes last. */
export const TERMS: readonly TermDefinition[] = [
  ...[even, within, every, times, rest, allowOverlap, hours],
  ...[done, history, payments, cash, rent, kept, budget, together, apart, zone],
  ...[turns, running, off, weekends, wholeWeekends, restAfter, orNone, total, ifPossible],
];

/** The terms that have a flag and a field. */
interface FlaggedFields<Figure = Numeric>
  extends EvenTerm,
    WithinTerm<Figure>,
    OverlapTerms<Figure>,
    MoneyTerms<Figure>,
    ZoneTerm {}

/** The terms that have a flag. */
export interface OptionTerms<Figure = Numeric>
  extends FlaggedFields<Figure>,
    BudgetOption<Figure>,
    TogetherOptions,
    TurnsOption,
    WeekendOptions,
    TotalOption,
    WishOption {}

/** What a division must respect beside the ratings: limits, times, past work and money. */
export interface Terms extends FlaggedFields, EveryTerm, TimesTerm, HoursTerm, PastTerms, KeptTerm {
  rules?: readonly Rule[];
  about?: About;
}

/**
 * A bound on a count. It holds for each of its `agents`, counting her copies of its `items`; left out, either
 * means all. With `per: "item"` it holds for each copy of each of its items, counting its holders among the
 * `agents`; with no `agents` that is a crew range, which replaces the crew. With `per: "all"` it holds once, counting
 * all their copies of all its items.
 */
export interface Rule extends RuleFields {
  /**
   * A rule per agent may count hours, days `running`, days `off` in a row or `weekends`, in place of copies. One of
   * `rest` gives the least hours after its items, and one of `payment` the most that she can pay.
   */
  of?: "copies" | "hours" | "running" | "off" | "weekends" | "rest" | "payment";
}

/** A validated rule. Its bounds are exact numbers as text. */
export interface StatedRule extends ExactRule {
  /** The table's `rules`, or the term that it follows from. A `clash` has the moment as its name. */
  origin: "table" | "even" | "within" | "clash" | "kept" | "rent" | "turns";
  of: NonNullable<Rule["of"]>;
}
