import { type Result, type Rota, type RotaPart, rotaOutcome, type Status } from "@evenhand/core";
import { counted, decidingParts, envyBySwaps, type Layout } from "@evenhand/core/internal";
import { placesIn } from "../view/changes.js";
import { gapText } from "../view/properties.js";
import type { Statement } from "../view/types.js";
import { BY_SEARCH, claimsOf, type Finding, labelOf, qualitiesOf } from "../view/verdicts.js";
import { listOf, sentences } from "../view/words.js";
import { dayAt, stretchText } from "./days.js";
import { absencesOf } from "./grid.js";
import type { RotaView } from "./types.js";

/** A property of the whole rota. */
type RotaFinding = Finding & Statement;

export function findingsOf(layout: Layout, rota: Rota): RotaFinding[] {
  return rota.parts.length > 0 ? [fairnessOf(layout, rota), efficiencyOf(layout, rota)] : [];
}

export function statementOf(finding: RotaFinding): Statement {
  const { property, status, text } = finding;
  return { property, status, text, label: labelOf(finding) };
}

/** The part whose verdict is the worst. */
function worst(parts: readonly RotaPart[], property: "ef1" | "po"): RotaPart {
  const withStatus = (status: Status): RotaPart | undefined =>
    parts.find(({ result }) => result.properties[property].status === status);
  return withStatus("fails") ?? withStatus("undecided") ?? parts[0];
}

function whileThere({ people, weeks }: RotaPart, { parts }: Rota): string {
  if (weeks) return `in ${weeks.length > 1 ? "weeks" : "week"} ${listOf(weeks.map(String))}, `;
  return parts.length > 1 ? `while ${listOf(people)} ${people.length > 1 ? "are" : "is"} there, ` : "";
}

/** What Pareto optimality is proved within, if that is not the whole rota. */
function scopeOf({ parts }: Rota): string {
  if (parts.some(({ weeks }) => weeks)) return "among the weeks with the same chores and people, ";
  return parts.length > 1 ? "among the duties for which the same people are there, " : "";
}

function fairnessOf(layout: Layout, rota: Rota): RotaFinding {
  const deciding = decidingParts(rota.parts);
  const part = deciding.find(({ result }) => envyBySwaps(result).length > 0) ?? worst(deciding, "ef1");
  const { properties, impossible } = part.result;
  const [swapped] = envyBySwaps(part.result);
  const status = swapped ? "fails" : properties.ef1.status;
  const pair = swapped ?? (properties.ef1.witness?.type === "envy" && properties.ef1.witness);
  const noun = layout.kind === "chores" ? "chore" : "item";
  const hasPast = Boolean(layout.past || rota.history || rota.from);
  const counting = [
    ...(layout.features.has("weights") ? ["weights"] : []),
    ...(hasPast ? ["past work"] : []),
    ...(absencesOf(rota).length > 0 ? ["absences"] : []),
    ...(rota.joined ? ["when each came"] : []),
  ];
  const allowing = counting.length > 0 ? `, allowing for ${listOf(counting)}` : "";
  const noEnvy = "over the whole rota nobody would rather have someone else's duties";
  const envyIn = (where: RotaPart, { agent, envies } = { agent: "someone", envies: "another" }): string =>
    `${whileThere(where, rota)}${agent} would rather have ${envies}'s duties, by more than one ${noun}${allowing}.`;
  const upToOne = { property: "ef1", status, name: `envy-free up to one ${noun}` } as const;

  if (status === "undecided") return { ...upToOne, text: "it was neither proved nor disproved." };
  if (status === "fails") {
    const why = impossible && "A finished search showed that no efficient counts do better.";
    return { ...upToOne, text: sentences(pair ? envyIn(part, pair) : "some duties are wrong.", why) };
  }
  if (isEnvyFree(rota, hasPast))
    return { property: "ef", status, name: "envy-free", text: `${noEnvy}${allowing}.` };
  const meaning = `${noEnvy}, ${noun === "chore" ? "once spared one of their own" : "but for one"}${allowing}.`;
  const weakened = deciding.find(({ result }) => isWeakened(result, "ef1"));
  if (weakened) {
    const [excused] = weakened.result.properties.ef1.excused ?? [];
    const excuse = "That is excused: a limit, a turn or a “cannot” keeps those duties from changing hands.";
    return { ...upToOne, status: "fails", text: sentences(envyIn(weakened, excused), excuse) };
  }
  const busy = new Set(rota.parts.flatMap(({ result }) => result.assignments.map(({ agent }) => agent)));
  const idle = [...new Set(rota.parts.flatMap(({ people }) => people))].filter((name) => !busy.has(name));
  if (!hasPast || idle.length === 0) return { ...upToOne, text: meaning };
  return {
    ...upToOne,
    name: `${upToOne.name} among those who still have duties`,
    text: `${meaning} That leaves out ${listOf(idle)}, with none in what was planned here. Even so, the past may not be evened out.`,
  };
}

function isWeakened({ properties }: Result, property: "ef" | "ef1"): boolean {
  return properties[property].restricted === true && !properties[property].strong;
}

/** Two people are compared in the last part that has both. There, someone with no duty counts as envying nobody. */
function isEnvyFree({ parts }: Rota, hasPast: boolean): boolean {
  return parts.every(({ people, result }, p) => {
    const later = parts.slice(p + 1);
    const isSettledLater =
      people.length < 2 || later.some((other) => people.every((name) => other.people.includes(name)));
    const busy = new Set(result.assignments.map(({ agent }) => agent));
    const isCompared = (p === 0 && !hasPast) || busy.size === people.length;
    return (
      isSettledLater || (result.properties.ef.status === "holds" && !isWeakened(result, "ef") && isCompared)
    );
  });
}

function efficiencyOf(layout: Layout, rota: Rota): RotaFinding {
  const part = worst(rota.parts, "po");
  const { status, gap } = part.result.properties.po;
  const kept = [
    ...(rota.turns ? ["turns"] : []),
    ...(layout.rules.length > 0 ? ["rules"] : []),
    ...(rota.swaps ? ["swaps"] : []),
  ];
  const other = `no other rota${kept.length > 0 ? ` that keeps the ${listOf(kept)}` : ""}`;
  const holds = sentences(
    `${scopeOf(rota)}${other} is better for someone and worse for nobody.`,
    rota.parts.some(({ result }) => result.properties.po.basis === "search") && BY_SEARCH,
  );
  const texts = {
    holds,
    fails: `${whileThere(part, rota)}other counts would be better for someone and worse for nobody.`,
    undecided: gap
      ? `${whileThere(part, rota)}it is proved that ${gapText(gap, layout)}.`
      : "it was neither proved nor disproved.",
  };
  return { property: "po", status, name: "efficient", text: texts[status] };
}

export function summaryOf(findings: readonly Finding[], rota: Rota): RotaView["summary"] {
  const { faults = [], unfilled = [], parts } = rota;
  const { decided, open } = qualitiesOf(findings);
  const status = rotaOutcome(rota);
  const since = rota.from ? `from ${stretchText(dayAt(rota.from), dayAt(rota.from))} on, ` : "";
  const places = placesIn(unfilled);
  const isUnfair = findings.some((finding) => finding.status === "fails");
  return {
    // Only a whole that is fair in plain comparison is said to hold.
    status: status !== "holds" ? status : isUnfair ? "fails" : parts.length === 0 ? "undecided" : status,
    text: sentences(
      faults.length > 0
        ? `Checked: this rota has ${counted(faults.length, "fault")}.`
        : decided && `Checked: ${since}this rota is ${decided}.`,
      faults.length === 0 && open && `Whether it is ${open} is undecided.`,
      isUnfair && status === "holds" && "The envy is excused by the rules.",
      isUnfair && status === "undecided" && "Whether a rota exists that meets the guarantee is undecided.",
      parts.length === 0 &&
        (rota.duties.length > 0
          ? "No duty is planned here, and those that were kept are not checked."
          : "Nothing falls due while anyone is there."),
      places > 0 && `${counted(places, "place stays", "places stay")} unfilled.`,
      claimsOf(parts.map(({ result }) => result)).summary,
    ),
  };
}
