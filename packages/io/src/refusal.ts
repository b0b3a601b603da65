import { InputError, type InputErrorCode, type Phrase, type ReadOptions } from "@evenhand/core";
import { Message, messageOf, spliced, type Text } from "@evenhand/core/internal";
import { flagsOf } from "./options.js";

/** One way to settle a refusal. */
export interface Remedy {
  /** When it is the right one, as a sentence without its full stop: `The people are "Ann" and "Bo"`. */
  label: string;
  /** To spread over the options that were given. */
  options: ReadOptions;
}

/** A refusal in parts, for a program that words the remedies itself. It is the error's `details`. */
export interface RefusalDetails {
  /** Where and what, without any flags. */
  problem: string;
  /** The same as data. */
  phrase?: Phrase;
  remedies: Remedy[];
}

/** A refusal that options settle. Its message ends with their flags, after `lead`. */
export function askFor(
  code: InputErrorCode,
  problem: Text,
  remedies: Remedy[],
  lead: Text = remedies.length > 1 ? " Add one of these:" : " Or add:",
): InputError & { details: RefusalDetails } {
  const flags = remedies.map(({ options }) => flagsOf(options));
  const width = Math.min(40, Math.max(...flags.map(({ length }) => length)));
  const lines = remedies.map(({ label }, k) =>
    label
      ? `\n  ${flags[k].padEnd(width)}   if ${label[0].toLowerCase()}${label.slice(1)}`
      : `\n  ${flags[k]}`,
  );
  const details = {
    problem: String(problem),
    phrase: messageOf(problem),
    remedies: remedies.map((each) => ({ ...each, label: each.label || "Use these values" })),
  };
  return Object.assign(new InputError(code, spliced([problem, lead, ...lines], "")), { details });
}

/** Makes each remedy keep what `given` already skips and assigns, as a flag that is repeated does. */
export function withLists({ remedies, ...problem }: RefusalDetails, given: ReadOptions): RefusalDetails {
  const whole = ({ label, options }: Remedy): Remedy => {
    const lists = (["skip", "column"] as const).flatMap((name) =>
      options[name] ? [[name, [...(given[name] ?? []), ...options[name]]]] : [],
    );
    return { label, options: { ...options, ...Object.fromEntries(lists) } };
  };
  return { ...problem, remedies: remedies.map(whole) };
}

/** The argument of a refusal of a rota, or its sheet, where one division should stand. Its value is the format. */
export const A_ROTA = new Message(["", ""], [{ text: "a rota", value: "evenhand-rota/1" }]);
