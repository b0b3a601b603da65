import type { Answer } from "../work/answer";

export const FORMATS = {
  html: { title: "Page to print", ending: ".html" },
  ics: { title: "Calendar", ending: ".ics" },
  xlsx: { title: "Workbook", ending: ".xlsx" },
  csv: { title: "CSV", ending: ".csv" },
  md: { title: "Markdown", ending: ".md" },
  json: { title: "JSON", ending: ".json" },
  table: { title: "The table", ending: " - table.json" },
};

export type Format = keyof typeof FORMATS | "upload";

export interface Download {
  format: Format;
  title: string;
  ending: string;
}

/** What can be saved of an answer, the most useful first. */
export function downloadsOf(shown: Answer): Download[] {
  const plain = (format: keyof typeof FORMATS): Download => ({ format, ...FORMATS[format] });
  if ("rota" in shown) {
    return [
      { ...plain("html"), title: "Page for the fridge" },
      plain("ics"),
      { ...plain("xlsx"), title: "Workbook to tick" },
      ...(["csv", "json", "table"] as const).map(plain),
    ];
  }
  const { upload } = shown;
  return [
    ...(upload
      ? [
          {
            format: "upload" as const,
            title: `Upload for ${upload.title}`,
            ending: ` - upload${upload.extension}`,
          },
        ]
      : []),
    plain("html"),
    ...(shown.view.timetable?.dated ? [plain("ics")] : []),
    ...(["xlsx", "csv", "md", "json", "table"] as const).map(plain),
  ];
}
