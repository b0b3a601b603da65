import type { Result, Rota, Table } from "@evenhand/core";
import * as report from "@evenhand/report";
import type { Plan } from "../model/plan";
import { readPlan } from "../model/table";
import type { Format } from "../share/downloads";
import { type Answer, systemOf } from "./answer";

type Content = string | Uint8Array;
type Options = report.ViewOptions & { person?: string };
type Writers = Partial<Record<Format, () => Content | Promise<Content>>>;

/** Writes an answer, or the table that the command needs to check it. A calendar may be one `person`'s. */
export async function write(
  job: Answer & { plan: Plan; format: Format; options?: Options },
): Promise<Content> {
  const { table } = readPlan(job.plan);
  const writers =
    "rota" in job
      ? rotaWriters(table, job.rota, job.options)
      : resultWriters(table, job.result, systemOf(job.plan), job.options);
  const writer = job.format === "table" ? () => `${JSON.stringify(table)}\n` : writers[job.format];
  if (!writer) throw new Error(`This answer has no ${job.format} form.`);
  return writer();
}

function resultWriters(
  table: Table,
  found: Result,
  system?: report.UploadSystem,
  { person, ...shown }: Options = {},
): Writers {
  // The page does not know which answer was sent out, so each is a first edition.
  const first = { assignments: found.assignments, edition: { id: found.edition?.id } };
  const options = { ...shown, flags: false };
  const result = { ...found, trace: undefined };
  // The cells are scores by now, so the command must not read them as ranks again.
  const { ranks: _, ...input } = result.input ?? {};
  return {
    html: () => report.toHtml(table, result, options),
    ics: () => report.toIcs(table, first, { person }),
    upload: system && (() => report.toUpload(table, result, system)),
    xlsx: () => report.toXlsx(table, result, options),
    csv: () => report.toCsv(table, result),
    md: () => report.toMarkdown(table, result, options),
    json: () => report.toJson({ ...result, input: Object.keys(input).length > 0 ? input : undefined }),
  };
}

function rotaWriters(table: Table, rota: Rota, { person, title }: Options = {}): Writers {
  return {
    html: () => report.rotaToHtml(table, rota, { title }),
    ics: () => report.rotaToIcs(rota, { person, table }),
    xlsx: () => report.rotaToXlsx(table, rota, { title }),
    csv: () => report.rotaToCsv(rota),
    json: () => report.toJson(rota),
  };
}
