import { nounOf } from "./jobs";
import { listed } from "./names";
import { LIST, type Plan, type SheetRule, type Side } from "./plan";

/** Some of the people or items in a few words. */
export function namesOf({ sheet }: Plan, side: Side, chosen: number[]): string {
  return listed(chosen.map((k) => sheet[LIST[side]][k])) || (side === "person" ? "nobody" : "nothing");
}

/** Such as `Ann and Bo each take at most 1 of gate and bar.` */
export function sentenceOf(plan: Plan, rule: SheetRule): string {
  const { per, people, items, ofHours, name } = rule;
  const noun = nounOf(plan);
  const [min, max] = [rule.min.trim(), rule.max.trim()];
  const amount = amountOf(min, max);
  const [who, what] = [people && namesOf(plan, "person", people), items && namesOf(plan, "item", items)];
  const named = (sentence: string): string => (name ? `${name}: ${sentence}` : sentence);
  if (per === "item") {
    const subject = what ? `${what} ${items?.length === 1 ? "has" : "each have"}` : `Every ${noun} has`;
    return named(`${subject} ${amount} of ${who ?? "the people"}.`);
  }
  if (people?.length === 1 && items?.length === 1 && min === "1" && !max && !ofHours)
    return `${who} must take ${what}.`;
  const subject = who ? `${who} ${people?.length === 1 ? "takes" : "each take"}` : "Everyone takes";
  const unit = `${ofHours ? "hour" : noun}${(max || min) === "1" ? "" : "s"}`;
  return named(`${subject} ${amount}${what && !ofHours ? "" : ` ${unit}`}${what ? ` of ${what}` : ""}.`);
}

function amountOf(min: string, max: string): string {
  if (min && max) return min === max ? `exactly ${min}` : `${min} to ${max}`;
  if (min) return `at least ${min}`;
  return max ? `at most ${max}` : "any number of";
}
