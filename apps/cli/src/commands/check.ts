import { printable } from "@evenhand/core/internal";
import type { Summary } from "@evenhand/io";
import type { Command } from "commander";
import { addMoneyFlags, addReadingFlags, addRuleFlags, type Flags, TABLE_HELP } from "../flags.js";
import { loadTable } from "../input.js";
import { print } from "../terminal.js";

const EXAMPLE = `Example:
  evenhand check bids.csv --skip "member id"
`;

/** The corner shows so many people and items, and so many characters of each cell. */
const SHOWN = { agents: 5, items: 6, characters: 24 };

export function addCheck(program: Command): void {
  const command = program
    .command("check")
    .description("show how a table is understood, with a corner of it, and divide nothing")
    .argument("<table>", TABLE_HELP)
    .optionsGroup("Output:")
    .option("--json", "print JSON instead of words")
    .addHelpText("before", EXAMPLE);
  addMoneyFlags(addRuleFlags(addReadingFlags(command))).action(run);
}

async function run(path: string, flags: Flags): Promise<void> {
  const { instance, summary, input, notes } = await loadTable(path, flags);
  const { agents, items, kind } = instance;
  if (flags.json) {
    const json = { kind, people: agents.length, items: items.length, ...summary, notes, input };
    return print(`${JSON.stringify(json, null, 2)}\n`);
  }
  const { summariseRules } = await import("@evenhand/report");
  const rules = summariseRules(instance).map((rule) => `  ${printable(rule)}`);
  const parts = [
    summary.understood.map(printable),
    ...(rules.length > 0 ? [["The rules", ...rules]] : []),
    cornerLines(summary, agents.length, items.length),
  ];
  await print(`${parts.map((lines) => lines.join("\n")).join("\n\n")}\n`);
}

/** The first cells as they are written, with the people along the top. */
function cornerLines({ corner }: Summary, agentCount: number, itemCount: number): string[] {
  const { agents = [], items = [], cells = [] } = corner ?? {};
  const people = agents.slice(0, SHOWN.agents);
  const rows = [
    ["", ...people, ...(agentCount > people.length ? ["…"] : [])],
    ...items
      .slice(0, SHOWN.items)
      .map((name, item) => [name, ...people.map((_, k) => cells[k][item] || "(blank)")]),
    ...(itemCount > SHOWN.items ? [["…"]] : []),
  ].map((row) => row.map(shortened));
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0)));
  return rows.map((row) =>
    `  ${row.map((text, column) => text.padEnd(widths[column])).join("  ")}`.trimEnd(),
  );
}

function shortened(text: string): string {
  const characters = [...printable(text)];
  return characters.length > SHOWN.characters
    ? `${characters.slice(0, SHOWN.characters - 1).join("")}…`
    : characters.join("");
}
