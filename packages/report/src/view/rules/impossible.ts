import { shortfallTexts } from "../compromise.js";
import type { Scene } from "../scene.js";
import { sentences } from "../words.js";
import { shortageTexts } from "./shortage.js";
import { ruleNames } from "./wording.js";

const MOST_RULES = 8;

/** Why no division keeps the rules, or none that does is fair, and what would help. */
export function impossibleTexts(scene: Scene): string[] {
  const { result, words, has } = scene;
  if (result.compromise) return shortfallTexts(scene);
  if (!result.impossible) return [];
  const { what, witness, basis, rules = [] } = result.impossible;
  if (witness) return shortageTexts(witness, scene);
  const none = basis === "search" ? "A finished search showed that no division" : "No division";
  const names = rules.length > 0 && ruleNames(rules, scene, MOST_RULES);
  if (what === "rules") {
    return [
      `${none} fills every place and keeps ${names || "every rule"}.`,
      `Ease ${names ? "that" : "some rules"}, or change the ${words.people} or the ${words.items}.`,
    ];
  }
  return [
    sentences(
      `${none}${has("rules") ? " that keeps the rules" : ""} is both efficient and envy-free up to one ${words.item}.`,
      names
        ? `What forces this is ${names}: ease that for a fairer one.`
        : has("past") && "It may take further rounds to even out the past.",
    ),
  ];
}
