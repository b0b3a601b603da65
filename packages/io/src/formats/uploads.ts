import type { InputError } from "@evenhand/core";
import { refuse } from "@evenhand/core/internal";
import { checkBytes } from "../bytes/blocks.js";
import { type Sheet, textSheet } from "../rows/sheet.js";

/** The OpenReview matcher's `{ paper: [{ user }] }` as a sheet, if the JSON is that. */
export function openReviewUpload(json: unknown): Sheet | undefined {
  if (typeof json !== "object" || json === null || Array.isArray(json)) return undefined;
  const papers = Object.entries(json);
  if (!papers.every(([, list]) => Array.isArray(list))) return undefined;
  const pairs = papers.flatMap(([paper, list]) =>
    list.map((entry: { user?: unknown }) => [entry?.user, paper]),
  );
  return pairs.length > 0 && pairs.every(([user]) => typeof user === "string") ? pairSheet(pairs) : undefined;
}

/** CMT's `<assignments><submission submissionId="…"><user email="…"/>` as a sheet. */
export async function cmtUpload(pieces: AsyncIterable<string>): Promise<Sheet> {
  const { xmlParser } = await import("../rows/xml.js");
  const malformed = (): InputError =>
    refuse.badAllocation`The XML is not an assignment as CMT takes it. Put each <user email="…"/> inside a <submission submissionId="…">, and close every tag.`;
  const pairs: string[][] = [];
  let paper: string | undefined;
  const parser = xmlParser(
    {
      open(tag, attribute) {
        if (tag === "submission") paper = attribute("submissionId");
        else if (tag !== "assignments") {
          const email = tag === "user" && attribute("email");
          if (!email || !paper) throw malformed();
          pairs.push([email, paper]);
        }
      },
      close(tag) {
        if (tag === "submission") paper = undefined;
      },
    },
    malformed,
  );
  let length = 0;
  for await (const piece of pieces) {
    length += piece.length;
    checkBytes(length, "The XML");
    parser.write(piece);
  }
  parser.end();
  return pairSheet(pairs);
}

function pairSheet(pairs: readonly string[][]): Sheet {
  return textSheet([["person", "item"], ...pairs].map((cells, line) => ({ line, cells })));
}
