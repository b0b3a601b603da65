import type { Command } from "commander";
import { deliver } from "../deliver.js";
import {
  ALLOCATION_HELP,
  addCommonFlags,
  addOutputFlags,
  type Flags,
  solveOptions,
  TABLE_HELP,
} from "../flags.js";
import { loadBoth } from "../input.js";

const EXAMPLE = `Example:
  evenhand improve chores.csv rota.csv --out better.csv
`;

export function addImprove(program: Command): void {
  const command = program
    .command("improve")
    .description("trade up to a Pareto optimal division that leaves nobody worse off")
    .argument("<table>", TABLE_HELP)
    .argument("<allocation>", ALLOCATION_HELP)
    .addHelpText("before", EXAMPLE);
  addCommonFlags(addOutputFlags(command)).action((tablePath: string, path: string, flags: Flags) =>
    deliver(flags, [tablePath, path], async () => {
      const { table, allocation } = await loadBoth(tablePath, path, flags);
      const { improve } = await import("@evenhand/solve");
      return { table, result: await improve(table.instance, allocation, solveOptions(flags)) };
    }),
  );
}
