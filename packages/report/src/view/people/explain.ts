import { figureInProse } from "../numbers.js";
import { copiesHeld, type Scene } from "../scene.js";
import { exactPaymentsOf, paymentsOf } from "../settlement.js";
import type { Explanation } from "../types.js";
import { amountText, itemCount, sentences } from "../words.js";
import { bars } from "./bars.js";
import { envyText, othersText } from "./comparisons.js";
import { pastMeasure, sumMeasure, tierMeasure } from "./measures.js";
import { moneyMeasure, swapText } from "./money.js";
import { ALL_BARS, mostTempting, oneByOne, type Viewpoint, viewpoints } from "./outlook.js";
import { ownText } from "./own.js";

/** In a large group, a chart has the viewer's own and this many others. */
const SOME_BARS = 7;

/** A paragraph and a chart for each person, in their own ratings. */
export function explanationsOf(scene: Scene): Explanation[] {
  const { layout, holdings, words } = scene;
  const viewpoint = viewpoints(scene);
  const [owed, paid] = [exactPaymentsOf(scene), paymentsOf(scene)];
  const shares = new Map(scene.result.agents?.map((agent) => [agent.name, agent]));
  const compared = <Size>(view: Viewpoint<Size>, opening: string): Explanation => {
    const { maximinShare, shareBounds } = shares.get(view.name) ?? {};
    const share = maximinShare
      ? amountText(maximinShare)
      : shareBounds && `between ${figureInProse(shareBounds.lower)} and ${figureInProse(shareBounds.upper)}`;
    return charted(
      view,
      sentences(
        opening,
        layout.n > 1 && sentences(othersText(view), envyText(view)),
        share !== undefined &&
          `${view.name}'s maximin share, the best that ${view.name} could make sure of by splitting the ${words.items} and picking last, is ${share}.`,
      ),
    );
  };

  return layout.agents.map((name, viewer) => {
    if (owed && paid) {
      const view = viewpoint(viewer, moneyMeasure(scene, viewer, owed, paid));
      return charted(view, swapText(view));
    }
    if (layout.past) return compared(viewpoint(viewer, pastMeasure(scene, viewer)), ownText(scene, viewer));
    if (!layout.lexicographic)
      return compared(viewpoint(viewer, sumMeasure(scene, viewer)), ownText(scene, viewer));
    const view = viewpoint(viewer, tierMeasure(scene, viewer));
    const tiers = view.own.size.length > 0 ? `: ${view.measure.text(view.own.size)}` : "";
    return compared(view, `${name} has ${itemCount(copiesHeld(holdings, viewer), words)}${tiers}.`);
  });
}

function charted<Size>(view: Viewpoint<Size>, text: string): Explanation {
  const { name, scene, own, others } = view;
  const isAll = scene.layout.n <= ALL_BARS;
  const shown = isAll
    ? oneByOne([own, ...others]).sort((a, b) => a.holders[0] - b.holders[0])
    : [own, ...oneByOne(mostTempting(view, others, SOME_BARS), SOME_BARS)];
  const subject = isAll ? "Each bundle" : `${name}'s bundle and the ${SOME_BARS} most tempting others`;
  const beside = scene.has("money") ? " with its payment" : scene.has("past") ? " with past work" : "";
  const basis = scene.has("lexicographic") ? `top tier in ${name}'s ranking` : `${name}'s ratings`;
  return {
    name,
    text,
    caption: `${subject}${beside}, by ${basis}. ${scene.kind === "chores" ? "Shorter" : "Longer"} is better.`,
    bars: bars(view, shown),
  };
}
