import type { DivideOptions } from "@evenhand/solve";
import { type Command, Option } from "commander";
import { deliver } from "../deliver.js";
import { addCommonFlags, addOutputFlags, type Flags, solveOptions, TABLE_HELP } from "../flags.js";
import { loadTable } from "../input.js";

const EXAMPLE = `Examples:
  evenhand solve chores.csv --explain --out fridge.html
  evenhand solve bids.cat --crew 3 --out reviewers.xlsx
`;

const GUARANTEES =
  "best (the default): the fairest found, never weaker than ef1; ef1: no envy beyond one item; mms: everyone gets their maximin share. Each is also Pareto optimal";

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("divide the items of a table, and check the division")
    .argument("<table>", TABLE_HELP)
    .addOption(new Option("--guarantee <name>", GUARANTEES).choices(["best", "ef1", "mms"]))
    .addHelpText("before", EXAMPLE);
  addOutputFlags(command).option("--trace", "add the market's steps");
  addCommonFlags(command).action((path: string, flags: Flags & Pick<DivideOptions, "guarantee" | "trace">) =>
    deliver(flags, [path], async () => {
      const table = await loadTable(path, flags);
      const { solve } = await import("@evenhand/solve");
      const { guarantee, trace } = flags;
      return { table, result: await solve(table.instance, { ...solveOptions(flags), guarantee, trace }) };
    }),
  );
}
