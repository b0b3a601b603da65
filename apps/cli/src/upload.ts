import type { Instance, Result, Status } from "@evenhand/core";
import type { UploadSystem } from "@evenhand/report";
import { type Destination, printAndSave } from "./destination.js";
import { tell } from "./terminal.js";

/** Prints a conference system's upload or, with a file to save it in, prints `answer` and saves the upload. */
export async function sendUpload(
  { table, result, status }: { table: Instance; result: Result; status: Status },
  system: UploadSystem,
  out: Destination | undefined,
  answer: () => string,
): Promise<void> {
  const { toUpload, UPLOADS } = await import("@evenhand/report");
  const upload = toUpload(table, result, system);
  if (status !== "holds") {
    const verdict = status === "fails" ? "fails a check" : "is not proved fair";
    tell(
      `warning: This assignment ${verdict}. ${out ? "Read the answer" : "Add --out to see the answer"} before you upload it.`,
    );
  }
  if (system === "hotcrp" && result.changes)
    tell(
      "note: The file makes only the changes, so HotCRP must already have the kept reviews. New ones are primary.",
    );
  if (system === "hotcrp" && result.changes?.withdrawn.length)
    tell(
      "warning: HotCRP cannot clear a review that was submitted. If it refuses such a line, delete that line.",
    );
  if (system !== "hotcrp" && result.changes?.withdrawn.length)
    tell(
      `note: The file lists the whole assignment. Remove the withdrawn reviews in ${UPLOADS[system].title} yourself.`,
    );
  await printAndSave(out ? answer() : upload, out && (() => out.write(upload)));
}
