import type { Answer } from "../work/answer";

export type Format = "upload" | "html" | "ics" | "xlsx" | "csv" | "md" | "json" | "table";

export interface Download {
  format: Format;
  title: string;
  ending: string;
}

function download(format: Format, title: string, ending = `.${format}`): Download {
  return { format, title, ending };
}

/** What can be saved of an answer, the most useful first. */
export function downloadsOf(shown: Answer): Download[] {
  const isRota = "rota" in shown;
  const isForHome = isRota && !shown.view.roster;
  const upload = !isRota && shown.upload;
  return [
    upload && download("upload", `Upload for ${upload.title}`, ` - upload${upload.extension}`),
    download("html", isForHome ? "Page for the fridge" : "Page to print"),
    (isRota || shown.view.timetable?.dated) && download("ics", "Calendar"),
    download("xlsx", isForHome ? "Workbook to tick" : "Workbook"),
    download("csv", "CSV"),
    !isRota && download("md", "Markdown"),
    download("json", "JSON"),
    download("table", "The table", " - table.json"),
  ].filter((entry) => typeof entry === "object");
}
