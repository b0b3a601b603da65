import type { ReadOptions } from "@evenhand/core";
import flatshare from "../../../examples/flatshare.csv?raw";
import household from "../../../examples/household.csv?raw";

export interface Example {
  title: string;
  csv: string;
  options?: ReadOptions;
}

export const EXAMPLES: Example[] = [
  { title: "A household's week", csv: household },
  { title: "A flat share, with weights and cannot", csv: flatshare },
  {
    title: "Café shifts for two",
    csv: `shift,Ann,Bo,Cy,Di,crew
Friday evening,easy,hard,hard,easy,2
Saturday morning,hard,easy,easy,hard,2
Saturday evening,hard,hard,easy,x,2
Sunday morning,x,easy,hard,easy,2
Sunday evening,easy,easy,hard,hard,2
stocktaking,hard,hard,hard,hard,2`,
  },
  {
    title: "Heirlooms, 100 points each",
    csv: `item,Ann,Bo,Cy
piano,35,10,25
photo albums,20,25,10
oak table,10,25,15
clock,5,15,25
books,20,5,10
garden tools,10,20,15`,
    options: { goods: true },
  },
  {
    title: "A market with price cuts",
    csv: `chore,Ann,Bo,Cy
dishes,1,2,2
bins,2,1,2
laundry,2,1,2
cooking,2,2,1
shopping,2,2,1
ironing,2,2,1
windows,2,2,1
garden,2,2,1
bathroom,2,2,1`,
  },
  { title: "A blank table", csv: "chore,Person 1,Person 2\nchore 1,easy,easy\nchore 2,easy,easy" },
];
