const MOP_AND_MOW = /^Ann: mop\nBo: mow$/;

/** A small file of each layout that the reader knows, and who must get what. */
export const LAYOUTS = [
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
];
