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
  /** `papers` are all of them, in order. `withdrawn` are reviews that the system may still have. */
  write(reviews: readonly Review[], papers: readonly string[], withdrawn: readonly Review[]): string;
}

const NUMBER: [RegExp, string] = [/^\d+$/, "a number"];
const ADDRESS: [RegExp, string] = [/^[\p{L}\p{N}_][^\s@\p{C}]*@[^\s@\p{C}]+$/u, "an email address"];
const WORD: [RegExp, string] = [/^\S+$/, "an id without spaces"];

export const SYSTEMS = {
  hotcrp: {
    title: "HotCRP",
    extension: ".csv",
    ids: { agents: ADDRESS, items: NUMBER },
    write: (reviews, _, withdrawn) =>
      csvOf([
        ["paper", "action", "email"],
        ...withdrawn.map(({ paper, user }) => [paper, "clearreview", user]),
        ...reviews.map(({ paper, user }) => [paper, "primary", user]),
      ]).replace(/^\ufeff/, ""),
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
      const entries = [...byPaper(reviews, papers)].map(([paper, own]) => [
        paper,
        own.map(({ user, score }) => ({ user, aggregate_score: score })),
      ]);
      return `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`;
    },
  },
  cmt: {
    title: "CMT",
    extension: ".xml",
    ids: { agents: ADDRESS, items: NUMBER },
    write(reviews, papers) {
      const submissions = [...byPaper(reviews, papers)].flatMap(([paper, own]) =>
        own.length === 0
          ? []
          : [
              `  <submission submissionId="${paper}">`,
              ...own.map(
                ({ user }) =>
                  `    <user email="${user.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`)}" />`,
              ),
              "  </submission>",
            ],
      );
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

function byPaper(reviews: readonly Review[], papers: readonly string[]): Map<string, Review[]> {
  const groups = new Map(papers.map((paper) => [paper, [] as Review[]]));
  for (const review of reviews) groups.get(review.paper)?.push(review);
  return groups;
}
