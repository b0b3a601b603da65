import type { EnvyWitness, Fault, SplitWitness, Witness } from "@evenhand/core";
import { counted, indexOfNames } from "@evenhand/core/internal";
import { figureInProse } from "./numbers.js";
import { agentIndex, obstacleIn, type Scene, weightText } from "./scene.js";
import { tradeText } from "./trades.js";
import { amountText, bundleText, listOf, portion, sentences } from "./words.js";

/** Says who is wronged, or which trade would help. */
export function witnessText(witness: Witness, scene: Scene): string {
  const { words, chores } = scene;
  switch (witness.type) {
    case "envy":
      return envyText(witness, scene);
    case "proportion":
      return `${witness.agent}'s ${words.value} is ${figureInProse(witness.value)}, ${chores ? "more" : "less"} than ${witness.agent}'s part of the whole, which is ${figureInProse(witness.part)}.`;
    case "split":
      return betterSplitText(witness, scene);
    case "trade":
      return `a trade would help. ${tradeText(witness, words)}`;
    case "faults":
      return `${listOf(
        witness.faults.map((fault) => faultText(fault, scene)),
        12,
      )}.`;
  }
}

function envyText({ agent, envies, own, other, item }: EnvyWitness, scene: Scene): string {
  const { layout, words, chores } = scene;
  const [i, j] = [agentIndex(layout, agent), agentIndex(layout, envies)];
  const without = chores ? `Being spared ${item}` : `Setting ${item} aside`;
  const isPartial = chores && obstacleIn(scene, j, i) !== undefined;
  const mine = isPartial ? `those of ${agent}'s own that ${envies} can do` : `${agent}'s own`;
  return sentences(
    `${agent} would rather have ${envies}'s ${words.items}.`,
    `By ${agent}'s ${layout.lexicographic ? "ranking" : "ratings"} they come to ${amountText(other)}, and ${mine} to ${amountText(own)}.`,
    layout.weights[i] !== layout.weights[j] &&
      `${agent} has weight ${weightText(layout, i)}, and ${envies} ${weightText(layout, j)}.`,
    item !== undefined && `${without} would not end that.`,
  );
}

function betterSplitText({ agent, value, worst, split }: SplitWitness, { chores, words }: Scene): string {
  const isSmall = split.length <= 6 && split.every((bundle) => bundle.length <= 8);
  return sentences(
    `${agent}'s ${words.items} come to ${amountText(value)}, yet ${agent} could split everything into ${counted(split.length, "bundle")}`,
    `of at ${chores ? "most" : "least"} ${amountText(worst)} each${isSmall ? `: ${listOf(split.map(bundleText))}` : ""}.`,
  );
}

function faultText(fault: Fault, { words, written: { layout } }: Scene): string {
  const { item, count, agent } = fault;
  const hasCrew = layout.crews[indexOfNames(layout.items).get(item) as number] > 1;
  switch (fault.problem) {
    case "missing":
      return hasCrew ? `${item} has ${counted(count, "place")} open` : `nobody has ${portion(fault)}`;
    case "surplus":
      return `${item} is given out ${count === 1 ? "once" : counted(count, "time")} too often`;
    case "forbidden":
      return `${agent} has ${portion(fault)} but cannot ${words.take} it`;
    case "doubled":
      return `${agent} has more than one place in the same ${item}`;
  }
}
