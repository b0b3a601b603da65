import type { Template } from "@evenhand/report";
import type { Command } from "commander";
import { destination } from "../destination.js";
import { UsageError } from "../failure.js";
import { joinLists } from "../flags.js";
import { harmless, print, tell } from "../terminal.js";

interface TemplateFlags {
  people: string;
  items: string;
  with?: string;
  goods?: boolean;
  out?: string;
  force?: boolean;
}

const EXAMPLE = `Example:
  evenhand template --people Ann,Bo --items dishes,bins --with quantity --out chores.xlsx
`;

export function addTemplate(program: Command): void {
  program
    .command("template")
    .description("write a sheet to fill in")
    .requiredOption("--people <names>", "separated by commas", joinLists)
    .requiredOption("--items <names>", "separated by commas", joinLists)
    .option(
      "--with <headings>",
      "further columns and rows, like quantity,crew,every,start,end,weight,max",
      joinLists,
    )
    .option("--goods", "the items are wanted")
    .option("--out <file>", "save it as a new .csv or .xlsx file, instead of printing CSV")
    .option("--force", "let --out replace a file that exists")
    .addHelpText("before", EXAMPLE)
    .action(run);
}

async function run(flags: TemplateFlags): Promise<void> {
  const out = flags.out === undefined ? undefined : destination(flags.out, [".csv", ".xlsx"], []);
  if (out?.exists && !flags.force)
    throw new UsageError(
      `${flags.out} exists, and may hold ratings. Choose another name, or add --force to replace it.`,
    );
  const { templateCsv, templateHelp, templateXlsx } = await import("@evenhand/report");
  const template: Template = {
    people: namesIn(flags.people),
    items: namesIn(flags.items),
    with: namesIn(flags.with?.toLowerCase() ?? ""),
    kind: flags.goods ? "goods" : "chores",
  };
  const csv = templateCsv(template);
  await requireReadable(csv, template);
  if (out) await out.write(out.format === ".csv" ? csv : await templateXlsx(template));
  else await print(csv);
  for (const line of templateHelp(template)) tell(line);
}

/** Control characters are spelt out, since a pipe or a file may end up on a terminal too. */
function namesIn(list: string): string[] {
  return list
    .split(",")
    .map((name) => harmless(name.trim().normalize("NFC")))
    .filter(Boolean);
}

/** Nobody should fill in a sheet and only then learn that a name on it, like "Total", is read as a heading. */
async function requireReadable(csv: string, { people, items }: Template): Promise<void> {
  const { readTable } = await import("@evenhand/io");
  const { instance } = await readTable(csv, { scale: "blank=1", name: "the template" });
  const read = new Set([...instance.agents, ...instance.items]);
  const lost = [...people, ...items].find((name) => !read.has(name));
  if (lost !== undefined)
    throw new UsageError(`"${lost}" would be read as a heading, not as a name. Choose another.`);
}
