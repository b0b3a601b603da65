import type { Command } from "commander";
import { withInput } from "../deliver.js";
import { destination } from "../destination.js";
import { EXIT } from "../failure.js";
import { addCommonFlags, type Flags, solveOptions, TABLE_HELP } from "../flags.js";
import { loadTable } from "../input.js";
import { print, textStyle } from "../terminal.js";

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
    .addHelpText("before", EXAMPLE);
  addCommonFlags(command).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const out = flags.out === undefined ? undefined : destination(flags.out, [".json"], [path]);
  const { instance, input } = await loadTable(path, flags);
  const [{ shares }, { sharesToText, toJson }] = await Promise.all([
    import("@evenhand/solve"),
    import("@evenhand/report"),
  ]);
  const result = withInput(await shares(instance, solveOptions(flags)), input);
  await print(flags.json ? toJson(result) : sharesToText(instance, result, textStyle()));
  out?.write(toJson(result));
  process.exitCode = result.agents.every((agent) => agent.maximinShare !== undefined)
    ? EXIT.holds
    : EXIT.undecided;
}
