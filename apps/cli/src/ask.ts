import type { ReadOptions } from "@evenhand/core";
import type { Question } from "@evenhand/io";
import { UsageError } from "./failure.js";
import { splitNames } from "./flags.js";
import { harmless } from "./terminal.js";

const ON_STDERR = { output: process.stderr };

/** Puts one question to the user, and returns the options that give the answer. */
export async function ask({ problem, choices, open }: Question): Promise<ReadOptions> {
  const [{ log, select, text }, { flagsOf }] = await Promise.all([
    import("@clack/prompts"),
    import("@evenhand/io"),
  ]);
  const message = harmless(problem);
  if (choices.length === 0) log.step(message, ON_STDERR);
  else {
    const options = choices.map(({ label, options: own }, value) => ({
      value,
      label: harmless(label),
      hint: flagsOf(own),
    }));
    const last = {
      value: -1,
      label: open ? "I will type the answer" : "None of these: I will correct the file",
    };
    const chosen = answerOf(await select({ message, options: [...options, last], ...ON_STDERR }));
    if (chosen >= 0) return choices[chosen].options;
  }
  if (!open) throw stopped();
  if (open.option === "scale") return { scale: await askValues(open.outline, open.hint) };
  const validate = (names = ""): string | undefined =>
    splitNames(names).length > 0 ? undefined : "Give a name.";
  const typed = await text({
    message: "Who are the people?",
    placeholder: open.outline,
    validate,
    ...ON_STDERR,
  });
  return { people: splitNames(answerOf(typed)) };
}

/** Fills in each `word=?` of a scale. */
async function askValues(outline: string, hint?: string): Promise<string> {
  const [{ text }, { readValue }] = await Promise.all([import("@clack/prompts"), import("@evenhand/io")]);
  const validate = (value = ""): string | undefined =>
    readValue(value) === undefined ? "Give a number, or x for cannot." : undefined;
  const parts = outline.split(/=\?(?=,|$)/);
  let scale = "";
  for (const part of parts.slice(0, -1)) {
    const word = part.replace(/^(.*=[^,]*)?,/, "");
    const message = harmless(`The value of "${word}" (${hint}), or x for cannot`);
    scale += `${part}=${readValue(answerOf(await text({ message, validate, ...ON_STDERR }))) ?? "x"}`;
  }
  return scale + parts.at(-1);
}

/** A prompt that is cancelled gives a symbol. */
function answerOf<Answer>(answer: Answer): Exclude<Answer, symbol> {
  if (typeof answer === "symbol") throw stopped();
  return answer as Exclude<Answer, symbol>;
}

function stopped(): UsageError {
  return new UsageError("A question about the file was not answered, so nothing was done.");
}
