/** What a division and a rota say in the same words. */
import type { Result, Status } from "@evenhand/core";
import { capitalised, counted } from "@evenhand/core/internal";
import type { Section } from "./types.js";
import { listOf, sentences } from "./words.js";

export const BY_SEARCH = "This rests on a finished search, not on a short proof.";

/** A property with its verdict. `name` follows "is", and `term` is the technical one. */
export interface Finding {
  status: Status;
  name: string;
  term?: string;
}

/** `Not efficient`, or for those who know the terms, `Not efficient (Pareto optimal)`. */
export function labelOf({ status, name, term }: Finding, isTechnical = false): string {
  const lead = { holds: "", fails: "not ", undecided: "undecided whether " }[status];
  return capitalised(lead + name) + (term && isTechnical ? ` (${term})` : "");
}

/** For a summary, the last finding first: what is decided (`efficient, but not envy-free`), and what is open. */
export function qualitiesOf(findings: readonly Finding[]): { decided: string; open: string } {
  const named = (status: Status, lead = ""): string => {
    const names = findings.flatMap((finding) => (finding.status === status ? lead + finding.name : []));
    return names.length > 0 ? listOf(names.reverse()) : "";
  };
  const decided = [named("holds"), named("fails", "not ")].filter(Boolean).join(", but ");
  return { decided, open: named("undecided") };
}

/** A section of sentences, all with the same status or none. */
export function section(
  id: Section["id"],
  heading: string,
  texts: readonly string[] = [],
  status?: Status,
): Section {
  return { id, heading, statements: texts.map((text) => ({ ...(status && { status }), text })) };
}

type Claims = Pick<Result, "falseClaims" | "unconfirmedClaims">;

/** What an audit found of the claims in some results. */
export function claimsOf(results: readonly Claims[]): { sections: Section[]; summary: string } {
  const wrong = results.flatMap(({ falseClaims = [] }) => falseClaims);
  const open = results.flatMap(({ unconfirmedClaims = [] }) => unconfirmedClaims);
  return {
    sections: [
      section("false-claims", "False claims in the file", wrong, "fails"),
      section("unconfirmed-claims", "Claims in the file that could not be confirmed", open, "undecided"),
    ],
    summary: sentences(
      wrong.length > 0 && `The file makes ${counted(wrong.length, "false claim")}.`,
      open.length > 0 && `${counted(open.length, "claim")} in the file could not be confirmed.`,
    ),
  };
}
