import type { EnvyWitness, Fault, SplitWitness, Witness } from "@evenhand/core";
import { counted } from "@evenhand/core/internal";
import { placesIn } from "./changes.js";
import { exact, figureInProse, moneyText } from "./numbers.js";
import { brokenRulesText } from "./rules/broken.js";
import { shortageWords } from "./rules/shortage.js";
import { agentIndex, itemIndex, obstacleIn, type Scene, shareText, weightText } from "./scene.js";
import { itemLabel } from "./times.js";
import { tradeText } from "./trades.js";
import { amountText, bundleText, itemCount, listOf, portion, sentences } from "./words.js";

const MOST_FAULTS = 12;

/** Says who is wronged, or which trade would help. */
export function witnessText(witness: Witness, scene: Scene): string {
  const { words, kind } = scene;
  switch (witness.type) {
    case "envy":
      return envyText(witness, scene);
    case "proportion":
      return `${witness.agent}'s ${words.value} is ${figureInProse(witness.value)}, ${kind === "chores" ? "more" : "less"} than ${witness.agent}'s part of the whole, which is ${figureInProse(witness.part)}.`;
    case "split":
      return betterSplitText(witness, scene);
    case "trade":
      return `a trade would help. ${tradeText(witness, scene)}`;
    case "faults":
      return faultsText(witness.faults, scene);
    case "rules":
      return brokenRulesText(witness.broken, scene);
    case "shortage":
      return shortageWords(witness, scene).reason;
  }
}

function envyText({ agent, envies, own, other, item }: EnvyWitness, scene: Scene): string {
  const { layout, words, kind, has, hasIncomparables } = scene;
  const [i, j] = [agentIndex(layout, agent), agentIndex(layout, envies)];
  const isBurden =
    item !== undefined && (kind === "chores" || layout.rows[i].signs?.[itemIndex(layout, item)] === -1);
  const isPartial = hasIncomparables && obstacleIn(scene, j, i) !== undefined;
  const mine = isPartial ? `those of ${agent}'s own that ${envies} can ${words.take}` : `${agent}'s own`;
  const beside = has("money") ? ", with payments," : has("past") ? ", with past work," : "";
  const amount = (value: typeof own): string =>
    has("money") ? moneyText(exact(value as string), layout) : amountText(value);
  const cause = item !== undefined && itemLabel(item, layout);
  return sentences(
    `${agent} would rather have ${envies}'s ${words.items}.`,
    `By ${agent}'s ${has("lexicographic") ? "ranking" : "ratings"}${beside} they come to ${amount(other)}, and ${mine} to ${amount(own)}.`,
    layout.weights[i] !== layout.weights[j] &&
      (has("money")
        ? `${agent} has a share of ${shareText(layout, i)}, and ${envies} of ${shareText(layout, j)}.`
        : `${agent} has weight ${weightText(layout, i)}, and ${envies} ${weightText(layout, j)}.`),
    cause && `${isBurden ? `Being spared ${cause}` : `Setting ${cause} aside`} would not end that.`,
  );
}

function betterSplitText({ agent, value, worst, split }: SplitWitness, { kind, words }: Scene): string {
  const isSmall = split.length <= 6 && split.every((bundle) => bundle.length <= 8);
  return sentences(
    `${agent}'s ${words.items} come to ${amountText(value)}, yet ${agent} could split everything into ${counted(split.length, "bundle")}`,
    `of at ${kind === "chores" ? "most" : "least"} ${amountText(worst)} each${isSmall ? `: ${listOf(split.map(bundleText))}` : ""}.`,
  );
}

function faultsText(faults: readonly Fault[], scene: Scene): string {
  // The unassigned items have a section of their own.
  if (faults.length > 3 && faults.every(({ problem }) => problem === "missing"))
    return `${counted(placesIn(faults), "place is", "places are")} open, in ${itemCount(faults.length, scene.words)}.`;
  return `${listOf(
    faults.map((fault) => faultText(fault, scene)),
    MOST_FAULTS,
  )}.`;
}

function faultText(
  { problem, count, agent, ...fault }: Fault,
  { words, written: { layout } }: Scene,
): string {
  const hasCrew = layout.crews[itemIndex(layout, fault.item)] > 1;
  const item = itemLabel(fault.item, layout);
  switch (problem) {
    case "missing":
      return hasCrew
        ? `${item} has ${counted(count, "place")} open`
        : `nobody has ${portion({ item, count })}`;
    case "surplus":
      return `${item} is given out ${count === 1 ? "once" : counted(count, "time")} too often`;
    case "forbidden":
      return `${agent} has ${portion({ item, count })} but cannot ${words.take} it`;
    case "doubled":
      return `${agent} has more than one place in the same ${item}`;
  }
}
