import type { Command } from "commander";
import { withInput } from "../deliver.js";
import { destination, printAndSave } from "../destination.js";
import { EXIT } from "../failure.js";
import {
  addEffortFlags,
  addReadingFlags,
  type Flags,
  FORCE_HELP,
  solveOptions,
  TABLE_HELP,
} from "../flags.js";
import { inputsOf, loadTable } from "../input.js";
import { textStyle } from "../terminal.js";

const EXAMPLE = `Example:
  evenhand shares heirlooms.csv --goods
`;

export function addShares(program: Command): void {
  const command = program
    .command("shares")
    .description(
      "find each person's maximin share: what they could make sure of by splitting the items and choosing last",
    )
    .summary("find each person's maximin share, with a split that attains it")
    .argument("<table>", TABLE_HELP)
    .optionsGroup("Output:")
    .option("--json", "print JSON instead of words")
    .option("--out <file>", "also save the shares as .json")
    .option("--force", FORCE_HELP)
    .addHelpText("before", EXAMPLE);
  addReadingFlags(command).option("--allow-overlap", "leave the items' times aside, as shares must");
  addEffortFlags(command).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const out =
    flags.out === undefined ? undefined : destination(flags.out, [".json"], inputsOf([path], flags), flags);
  await out?.check();
  const { instance, input } = await loadTable(path, flags);
  const [{ shares }, { sharesToText, toJson }] = await Promise.all([
    import("@evenhand/solve"),
    import("@evenhand/report"),
  ]);
  const result = withInput(await shares(instance, solveOptions(flags)), input);
  const text = flags.json ? toJson(result) : sharesToText(instance, result, textStyle());
  await printAndSave(text, out && (() => out.write(toJson(result))));
  process.exitCode = result.agents.every((agent) => agent.maximinShare !== undefined)
    ? EXIT.holds
    : EXIT.undecided;
}
