import { costRows, type Fraction, fraction, grouped, type Layout } from "@evenhand/core/internal";
import { moneyText } from "../numbers.js";
import { bundleOf, type Scene, shareText } from "../scene.js";
import { listOf, portion, sentences } from "../words.js";
import { ALL_NAMED, headsIn, someOf } from "./comparisons.js";
import { type Measure, sumMeasure } from "./measures.js";
import { mostTempting, oneByOne, type Sight, type Viewpoint } from "./outlook.js";

/** A bundle with its payment, as one person sees it. */
export interface Deal {
  /** Of the items alone; below 0 for burdens. */
  worth: Fraction;
  /** In cents, as it is to be paid. */
  paid: Fraction;
  /** The worth with the exact payment, by which she compares. */
  gain: Fraction;
}

export function moneyMeasure(
  scene: Scene,
  viewer: number,
  owed: readonly Fraction[],
  paid: readonly Fraction[],
): Measure<Deal> {
  const { layout, kind } = scene;
  const { unit } = costRows(layout)[viewer];
  const items = sumMeasure(scene, viewer);
  const net = ({ worth, paid }: Deal): Fraction => worth.add(paid).mul(kind === "chores" ? -1 : 1);
  return {
    size(holder) {
      const worth = unit.mul(-items.size(holder));
      return { worth, paid: paid[holder], gain: worth.add(owed[holder]) };
    },
    isBeyond: (holder) => holder !== viewer && !scene.tally().couldHold(viewer, holder),
    compare: (a, holderOfA, b, holderOfB) =>
      b.gain.mul(layout.weights[holderOfA]).compare(a.gain.mul(layout.weights[holderOfB])),
    text: (deal) => moneyText(net(deal), layout),
    bar(deal, holder) {
      const scaled = atShareOf(layout, viewer, holder, net(deal));
      const aside = scaled ? ` (${moneyText(scaled, layout)} at ${layout.agents[viewer]}'s share)` : "";
      return { extent: scaled ?? net(deal), label: moneyText(net(deal), layout) + aside };
    },
  };
}

/** What a holder's sum would be if his share were the viewer's, unless it is. */
export function atShareOf(
  { weights }: Layout,
  viewer: number,
  holder: number,
  sum: Fraction,
): Fraction | undefined {
  return weights[viewer] === weights[holder]
    ? undefined
    : sum.mul(fraction(weights[viewer], weights[holder]));
}

/** Why, by their own figures, a person would not swap their bundle and payment for anyone's. */
export function swapText(view: Viewpoint<Deal>): string {
  const { scene, viewer, name, measure, own, others } = view;
  const { layout, holdings, words, kind } = scene;
  const money = (sum: Fraction): string => moneyText(sum.abs(), layout);
  const held = bundleOf(holdings, viewer).map(({ item, count }) =>
    portion({ item: layout.items[item], count }),
  );
  const { worth, paid } = own.size;
  const valued =
    held.length > 0
      ? `, ${worth.lt(0) || kind === "chores" ? "a burden of" : "worth"} ${money(worth)} to ${name},`
      : "";
  const payment = paid.n === 0n ? "pays nothing" : `${paid.gt(0) ? "gets" : "pays"} ${money(paid)}`;
  const isByShares = scene.has("weights");
  const budget = layout.budgets?.[viewer];
  const opening = sentences(
    `${name} has ${held.length > 0 ? listOf(held) : `no ${words.item}`}${valued} and ${payment}: ${kind === "chores" ? "a net cost of" : "on balance,"} ${measure.text(own.size)}${isByShares ? `, for a share of ${shareText(layout, viewer)}` : ""}.`,
    budget && `${name}'s budget is ${money(budget)}.`,
  );
  if (layout.n === 1) return opening;

  const sum = ({ worth, paid }: Deal): string => {
    const [first, second] = kind === "chores" ? [worth.neg(), paid.neg()] : [worth, paid];
    return first.n === 0n || second.n === 0n
      ? ""
      : ` (${moneyText(first, layout)} ${second.lt(0) ? "less" : "plus"} ${money(second)})`;
  };
  const shownNet = ({ worth, paid }: Deal): Fraction => worth.add(paid);
  const place = ({ holders: [holder], size }: Sight<Deal>): string => {
    const scaled = atShareOf(layout, viewer, holder, size.gain.mul(kind === "chores" ? -1 : 1));
    const aside = scaled
      ? ` for a share of ${shareText(layout, holder)}, which is ${moneyText(scaled, layout)} at ${name}'s share`
      : "";
    return `${measure.text(size)} in ${layout.agents[holder]}'s place${sum(size)}${aside}`;
  };
  const [open, barred] = [
    others.filter(({ isBeyond }) => !isBeyond),
    others.filter(({ isBeyond }) => isBeyond),
  ];
  const envied = open.filter(({ envies }) => envies);
  const isByCents = !isByShares && open.some(({ size }) => shownNet(size).gt(shownNet(own.size)));
  const lead = isByShares ? "Share for share," : "";
  const whose = (holder: number): string => layout.agents[holder];
  return sentences(
    opening,
    open.length > 0 &&
      (headsIn(open) > ALL_NAMED
        ? `By ${name}'s figures, the best of ${grouped(headsIn(open))} other places would make that ${place(mostTempting(view, open, 1)[0])}.`
        : `By ${name}'s figures, that would be ${listOf(oneByOne(open).map(place))}.`),
    barred.length > 0 && `${name} could not take the place of ${someOf(barred, 4, whose)}.`,
    envied.length > 0
      ? sentences(lead, `${name} would rather swap with ${someOf(envied, 4, whose)}.`)
      : open.length > 0 &&
          `${lead || "So"} ${name} would gain nothing by ${barred.length > 0 ? "any swap that is allowed" : "swapping"}${isByCents ? ", but for the rounding to cents" : ""}.`,
  );
}
