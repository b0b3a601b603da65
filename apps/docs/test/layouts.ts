import { utils, write } from "@e965/xlsx";

const MOP_AND_MOW = /^Ann: mop\nBo: mow$/;
const NINE_AND_ONE = /^Ann: .*9:00.*\nBo: .*13:00.*$/;

export const HOTCRP = `paper,title,given_name,family_name,email,conflict,preference
1,Alpha,Ann,A,ann@example.org,,10X
1,Alpha,Bo,B,bo@example.org,,-5Z
2,Beta,Ann,A,ann@example.org,,-20
2,Beta,Bo,B,bo@example.org,,3
`;

const workbook = utils.book_new(
  utils.aoa_to_sheet([
    ["chore", "Ann", "Bo"],
    ["mop", 1, 3],
    ["mow", 3, 1],
  ]),
  "Week",
);

/** A small file of each layout that the reader knows, and who must get what. */
export const LAYOUTS = [
  ...["xlsx", "xls", "ods"].map((bookType) => ({
    name: `week.${bookType}`,
    content: write(workbook, { type: "buffer", bookType }),
    holds: MOP_AND_MOW,
  })),
  { name: "by-chore.csv", content: "chore;Ann;Bo\nmop;0,5;3\nmow;3;1\n", holds: MOP_AND_MOW },
  { name: "by-person.tsv", content: "name\tmop\tmow\nAnn\teasy\thard\nBo\thard\teasy\n", holds: MOP_AND_MOW },
  {
    name: "list.csv",
    content: "person,chore,cost\nAnn,mop,1\nAnn,mow,4\nBo,mop,4\nBo,mow,1\n",
    holds: MOP_AND_MOW,
  },
  {
    name: "table.json",
    content: JSON.stringify({
      kind: "goods",
      agents: ["Ann", "Bo"],
      items: ["mop", "mow"],
      values: [
        [9, 1],
        [1, 9],
      ],
    }),
    holds: MOP_AND_MOW,
  },
  {
    name: "google-form.csv",
    content:
      "Timestamp,Name,How hard? [mop],How hard? [mow]\n2027-03-02 10:00,Ann,1,5\n2027-03-02 11:00,Bo,5,1\n",
    holds: MOP_AND_MOW,
  },
  {
    name: "microsoft-form.csv",
    content:
      "ID,Start time,Completion time,Email,Name,mop,mow\n1,t,t,a@example.org,Ann,easy,hard\n2,t,t,b@example.org,Bo,hard,easy\n",
    holds: MOP_AND_MOW,
  },
  {
    name: "doodle.csv",
    content:
      '"Poll ""Bar""",,\nhttps://doodle.com/poll/x,,\n,April 2027,\n,Thu 29,Fri 30\n,9:00 – 12:00,13:00 – 15:00\nAnn,OK,\nBo,(OK),OK\n',
    holds: /^Ann: Thu 29.*\nBo: Fri 30.*$/,
  },
  {
    name: "bids.cat",
    content:
      "# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE NAME 1: mop\n# ALTERNATIVE NAME 2: mow\n# CATEGORY NAME 1: Yes\n# CATEGORY NAME 2: No\n1: 2,1\n1: 1,2\n",
    holds: /1: mow\n.*2: mop$/,
  },
  {
    name: "ranking.soc",
    kind: "Things people want",
    content:
      "# DATA TYPE: soc\n# NUMBER ALTERNATIVES: 2\n# ALTERNATIVE NAME 1: mop\n# ALTERNATIVE NAME 2: mow\n1: 2,1\n1: 1,2\n",
    holds: /1: mow\n.*2: mop$/,
  },
  {
    name: "choices.csv",
    kind: "Things people want",
    content: "Name,First choice,Second choice\nAnn,mop,mow\nBo,mow,mop\n",
    holds: MOP_AND_MOW,
  },
  {
    name: "ranking-form.csv",
    kind: "Things people want",
    content:
      "ID,Start time,Completion time,Email,Name,Rank them\n1,t,t,a@example.org,Ann,mop;mow;\n2,t,t,b@example.org,Bo,mow;mop;\n",
    holds: MOP_AND_MOW,
  },
  {
    name: "nextcloud.csv",
    content:
      "Participants,Email address,2026-09-07T09:00:00.000+02:00/2026-09-07T10:00:00.000+02:00,2026-09-07T13:00:00.000+02:00/2026-09-07T14:00:00.000+02:00\nAnn,,yes,no\nBo,,maybe,yes\n",
    holds: NINE_AND_ONE,
  },
  {
    name: "rallly.csv",
    content:
      "Name,Email,Responded on (Europe/London),Mon 7 Sep 2026 9:00 AM - 10:00 AM,Mon 7 Sep 2026 1:00 PM - 2:00 PM\nAnn,,2026-09-01 10:15:00,Yes,No\nBo,,2026-09-01 11:02:31,If need be,Yes\n",
    holds: NINE_AND_ONE,
  },
  {
    name: "when2meet.csv",
    content: "Day,Time,Ann,Bo\nMon,9:00AM,1,0\nMon,9:15AM,0,1\n",
    holds: /^Ann: .*9:00.*\nBo: .*9:15.*$/,
  },
  { name: "hotcrp.csv", content: HOTCRP, holds: /^Ann A: 1\nBo B: 2$/ },
  {
    name: "cmt.csv",
    content:
      "Paper ID,Reviewer Email,Bid\n1,ann@example.org,Eager\n1,bo@example.org,Not Willing\n2,ann@example.org,In A Pinch\n2,bo@example.org,Willing\n",
    holds: /^ann.*: .*1\nbo.*: .*2$/,
  },
  {
    name: "openreview.csv",
    content: "p1,~Ann_A1,0.9\np1,~Bo_B1,0.2\np2,~Ann_A1,0.1\np2,~Bo_B1,0.8\n",
    holds: /Ann.*: p1\n.*Bo.*: p2$/,
  },
  {
    name: "easychair.csv",
    content: "1,101,yes\n1,102,maybe\n2,101,conflict\n2,102,yes\n",
    holds: /1: .*101\n.*2: .*102$/,
  },
];
