import { counted, faultsOf, grouped, sum } from "@evenhand/core/internal";
import { placesIn } from "../changes.js";
import { shortfallTexts } from "../compromise.js";
import type { Scene } from "../scene.js";
import { listOf, sentences } from "../words.js";
import { rulesIn, shortageWords } from "./shortage.js";
import { ruleNames } from "./wording.js";

const MOST_RULES = 8;
const UNTRIED = "Whether that alone would do is undecided.";

/** Why no division keeps the rules, or none that does is fair, and what would help. */
export function impossibleTexts(scene: Scene): string[] {
  const { result, words, has } = scene;
  if (result.compromise) return shortfallTexts(scene);
  if (!result.impossible) return [];
  const { what, witness, basis, rules = [] } = result.impossible;
  if (witness) {
    const { reason, advice } = shortageWords(witness, scene);
    return [
      sentences(reason, !advice && filledText(scene)),
      ...remedyTexts(rulesIn([...witness.needs, ...witness.limits]), scene),
      ...(advice ? [`${advice} ${UNTRIED}`] : []),
    ];
  }
  const none = `${basis === "search" ? "A finished search showed that no" : "No"} ${words.division}`;
  const names = rules.length > 0 && ruleNames(rules, scene, MOST_RULES);
  if (what === "rules") {
    return [
      sentences(`${none} fills every place and keeps ${names || "every rule"}.`, filledText(scene)),
      ...remedyTexts(rules, scene),
      `${names ? "Or change" : "Ease some rules, or change"} the ${words.people} or the ${words.items}. ${UNTRIED}`,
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

function filledText({ written: { layout, holdings }, result }: Scene): string {
  const open = placesIn(faultsOf(layout, holdings).filter(({ problem }) => problem === "missing"));
  const places = sum([...layout.leastPlaces]);
  const rules = result.properties.rules?.status === "fails" ? ", and breaks some rules" : "";
  return `This one fills ${grouped(places - open)} of the ${counted(places, "place")}${rules}.`;
}

/** What lifting each kind of rule would do by itself. Where none was tried, the blamed ones are only named. */
function remedyTexts(blamed: readonly number[], scene: Scene): string[] {
  const { layout, result, words } = scene;
  const own = blamed.filter((rule) => layout.rules[rule]?.origin !== "clash");
  const { remedies = own.map((rule) => ({ rules: [rule], works: undefined })) } = result.impossible ?? {};
  const nameOf = (rules: readonly number[]): string => {
    if (layout.rules[rules[0]]?.origin === "clash") return `the rest between ${words.items}`;
    return ruleNames(rules, scene, 3);
  };
  const outcomes: [boolean | undefined, (names: string) => string][] = [
    [true, (names) => `Dropping ${names} is enough: every other rule can then be kept.`],
    [false, (names) => `Dropping only ${names} is not enough.`],
    [undefined, (names) => `Whether it is enough to drop ${names} is undecided.`],
  ];
  return outcomes.flatMap(([outcome, sentence]) => {
    const names = new Set(
      remedies.filter(({ works }) => works === outcome).map(({ rules }) => nameOf(rules)),
    );
    return names.size > 0
      ? sentence(listOf([...names], MOST_RULES, outcome === false ? "or only" : "or"))
      : [];
  });
}
