import { groupedBy } from "@evenhand/core/internal";
import { csvOf } from "../formats/csv.js";

/** One reviewer's place on a paper, by the system's ids. */
export interface Review {
  user: string;
  paper: string;
  /** Her rating as she gave it or, where that was a cost, its negative: higher is better. */
  score: number;
}

/** What a conference system takes as an assignment. */
export interface System {
  title: string;
  extension: ".csv" | ".json" | ".xml";
  /** What it knows reviewers and papers by, and that in words. */
  ids: Record<"agents" | "items", [RegExp, string]>;
  /** `reviews` follow `papers`, which has them all. `changes` are those against what the system has, in a repair. */
  write(
    reviews: readonly Review[],
    papers: readonly string[],
    changes?: Record<"withdrawn" | "added" | "kept", readonly Review[]>,
  ): string;
}

const NUMBER: [RegExp, string] = [/^\d+$/, "a number"];
const ADDRESS: [RegExp, string] = [/^[\p{L}\p{N}_][^\s@\p{C}]*@[^\s@\p{C}]+$/u, "an email address"];
const WORD: [RegExp, string] = [/^\S+$/, "an id without spaces"];

export const SYSTEMS = {
  hotcrp: {
    title: "HotCRP",
    extension: ".csv",
    ids: { agents: ADDRESS, items: NUMBER },
    // A kept review has the action "none", so HotCRP leaves its type and round, and the file still reads back whole.
    write: (reviews, _, changes) =>
      csvOf(
        changes
          ? [
              ["paper", "action", "email", "kept"],
              ...changes.withdrawn.map(({ paper, user }) => [paper, "clearreview", user, ""]),
              ...changes.added.map(({ paper, user }) => [paper, "primary", user, ""]),
              ...changes.kept.map(({ paper, user }) => [paper, "none", "", user]),
            ]
          : [["paper", "action", "email"], ...reviews.map(({ paper, user }) => [paper, "primary", user])],
      ).replace(/^\ufeff/, ""),
  },
  easychair: {
    title: "EasyChair",
    extension: ".csv",
    ids: { agents: NUMBER, items: NUMBER },
    write: (reviews) => csvOf(reviews.map(({ user, paper }) => [user, paper])),
  },
  openreview: {
    title: "OpenReview",
    extension: ".json",
    ids: { agents: WORD, items: WORD },
    write(reviews, papers) {
      const byPaper = groupedBy(reviews, ({ paper }) => paper);
      const entries = papers.map((paper) => [
        paper,
        (byPaper.get(paper) ?? []).map(({ user, score }) => ({ user, aggregate_score: score })),
      ]);
      return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
    },
  },
  cmt: {
    title: "CMT",
    extension: ".xml",
    ids: { agents: ADDRESS, items: NUMBER },
    write(reviews) {
      const escaped = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
      const submissions = [...groupedBy(reviews, ({ paper }) => paper)].flatMap(([paper, own]) => [
        `  <submission submissionId="${paper}">`,
        ...own.map(({ user }) => `    <user email="${escaped(user)}" />`),
        "  </submission>",
      ]);
      return [
        '<?xml version="1.0" encoding="utf-8"?>',
        "<assignments>",
        ...submissions,
        "</assignments>",
        "",
      ].join("\n");
    },
  },
} satisfies Record<string, System>;
