import { Command } from "commander";
import { version } from "../package.json";
import { addCheck } from "./commands/check.js";
import { addImprove } from "./commands/improve.js";
import { addRota } from "./commands/rota.js";
import { addShares } from "./commands/shares.js";
import { addSolve } from "./commands/solve.js";
import { addTemplate } from "./commands/template.js";
import { addVerify } from "./commands/verify.js";
import { harmless } from "./terminal.js";

const EXAMPLE = `Example:
  evenhand solve chores.csv

  where chores.csv holds
    chore,Ann,Bo
    dishes,easy,hard
    bins,hard,easy
    laundry,2,x
`;

const FOOTER = `
A rating is a number, easy (1), medium (2), hard (3), or x for cannot.

Exit codes:
  0  the guarantee holds
  1  it fails or cannot be met, or something stays unassigned
  2  bad input or usage
  3  undecided within the limit`;

export function createProgram(): Command {
  const program = new Command("evenhand")
    .description("Divide chores or goods fairly, and prove it.")
    .version(version)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(harmless(text)) })
    .showHelpAfterError("Add --help to see an example and every flag.")
    .addHelpText("before", EXAMPLE)
    .addHelpText("after", FOOTER);
  for (const add of [addSolve, addRota, addCheck, addVerify, addImprove, addShares, addTemplate])
    add(program);
  return program;
}
