import { CANNOT, counted, grouped, type Row } from "@evenhand/core/internal";
import { obstacleIn, type Scene } from "./scene.js";
import { listOf, sentences } from "./words.js";

/** What a reader should know to judge the verdicts. */
export function notesOf(scene: Scene): string[] {
  return [incomparable, weights, ranks, lexicographic, flatRows, higher, stopped].flatMap(
    (note) => note(scene) || [],
  );
}

type Note = string | false;

function incomparable(scene: Scene): Note {
  const { n, agents, items, hasForbidden } = scene.layout;
  if (!scene.chores || !hasForbidden) return false;
  let pairs = 0;
  let example = "";
  for (let i = 0; i < n; i++) {
    for (let j = i + 1; j < n; j++) {
      const first = obstacleIn(scene, i, j);
      const item = first ?? obstacleIn(scene, j, i);
      if (item === undefined) continue;
      const [viewer, holder] = first === undefined ? [j, i] : [i, j];
      pairs++;
      example ||= `${agents[viewer]} cannot do ${items[item]}, which ${agents[holder]} has`;
    }
  }
  const which =
    n === 2 ? "the two people" : `${grouped(pairs)} of the ${counted((n * (n - 1)) / 2, "pair")} of people`;
  return sentences(
    pairs > 0 && `Loads are incomparable for ${which}: ${pairs > 1 ? "for example, " : ""}${example}.`,
    "Envy counts only chores that both people can do, so ruling out many chores can lighten a load.",
    "The strict count takes in every chore, with those that a person ruled out at their highest rating.",
  );
}

function weights({ layout, chores }: Scene): Note {
  return (
    layout.hasWeights &&
    `Weights are unequal: someone with twice the weight is meant to ${chores ? "carry" : "get"} twice as much, and every comparison allows for that.`
  );
}

function ranks({ result, layout }: Scene): Note {
  return (
    result.input?.ranks === true &&
    !layout.lexicographic &&
    "The ranks were scored in even steps: the gap between a first and a second choice counts as much as any other. Give numbers instead if some gaps matter more."
  );
}

function lexicographic({ layout, chores }: Scene): Note {
  const why = chores
    ? "one chore is worse than all the chores in later tiers together. So bundles can differ greatly in size: one dreaded chore outweighs any number of milder ones."
    : "one item is better than all the items in later tiers together. So bundles can differ greatly in size: one favourite outweighs any number of lesser items.";
  return (
    layout.lexicographic &&
    `The rankings were read as lexicographic: ${why} If that is not what people meant, read the table as ranks.`
  );
}

function flatRows({ layout: { n, rows, agents, hasForbidden }, words }: Scene): Note {
  const names = agents.filter((_, agent) => isFlat(rows[agent]));
  if (n === 1 || names.length === 0) return false;
  const every = `every ${words.item}${hasForbidden ? ` that they can ${words.take}` : ""}`;
  return `${names.length === n ? "Everyone" : listOf(names, 6)} rated ${every} alike, so for them only the number of ${words.items} counts. Whether that rating is high or low changes no guarantee.`;
}

/** Whether the row gives one rating to two items or more, and no other. */
function isFlat({ codes, counts }: Row): boolean {
  const used = counts.reduce((sum, count, code) => sum + Number(code !== CANNOT && count > 0), 0);
  if (used !== 1) return false;
  const isRated = (code: number): boolean => code !== CANNOT;
  return codes.findIndex(isRated) !== codes.findLastIndex(isRated);
}

function higher({ result: { higher, properties }, layout, chores, words }: Scene): Note {
  if (!higher) return false;
  const envyFree = chores && layout.hasForbidden ? "envy-free on the strict count" : "envy-free";
  const alsoMms = properties.mms && properties.mms.status !== "holds";
  const better = `${envyFree}${alsoMms ? `, or both maximin fair and envy-free up to one ${words.item}` : ""}`;
  return higher === "ruled-out"
    ? `A finished search showed that no efficient division is ${better}.`
    : `No efficient division was found that is ${better}. One may exist all the same.`;
}

function stopped({ result }: Pick<Scene, "result">): Note {
  return result.stoppedBy !== undefined && stoppedText(result.stoppedBy);
}

export function stoppedText(by: "steps" | "time"): string {
  return by === "time"
    ? "The work stopped at the time limit. A longer limit may find or settle more."
    : "The work stopped after its set amount of effort. Giving it a time limit buys more, which may find or settle more.";
}
