import { flagsOf, previewTable } from "@evenhand/io";
import { expect, test } from "vitest";

/** Follows every remedy, and every remedy of what that leads to. Returns the refusals that offer none. */
async function deadEnds(text, options, depth = 0) {
  const { refusal } = await previewTable(text, options);
  if (!refusal) return [];
  const [, outline] = /--scale "(.*=\?.*)"$/.exec(refusal.message) ?? [];
  if (outline) return deadEnds(text, { ...options, scale: outline.replaceAll("=?", "=1") }, depth + 1);
  if (refusal.remedies.length === 0 || depth > 4) return [`${flagsOf(options)}: ${refusal.message}`];
  const ends = [];
  for (const remedy of refusal.remedies)
    ends.push(...(await deadEnds(text, { ...options, ...remedy.options }, depth + 1)));
  return ends;
}

test.each([
  [",Ann,Bo\ndishes,1,2\nbins,2,1\n"],
  ["Lot,Ann,Bo\n7,1,2\n3,2,1\n"],
  ["item,value,size,Ann,Bo\ncar,9000,2,5,1\nring,400,1,1,5\n", { goods: true }],
  ["chore,duration,Ann,Bo\na,30,2,3\n"],
  ["shift,Min,Max,Ann,Bo\na,1,2,1,1\nb,2,2,1,1\n"],
  ["name,FTE,capacity,a\nAnn,1,2,1\nBo,0.5,1,2\n"],
  ["name,hours,a\nAnn,20,1\nBo,10,2\n"],
  ["name,hours,a\nAnn,20,1\nBo,10,2\nhours,,2\n"],
  ["chore,Ann,where\na,1,Hall\nb,2,Yard\n"],
  ["chore,Ann,Zeitraum\na,1,Fri 10:00-12:00\nb,2,Sat 10:00-12:00\n"],
  ["chore,Ann,Einlass\na,1,10:00\nb,2,12:00\n"],
  ["chore,Ann,Einlass,Schluss\na,1,10:00,11:00\nb,2,12:00,14:00\n"],
  ["chore,Ann,group\na,1,night\nmax nigth,1,\n"],
  ["chore,Ann,weight\ndishes,1,2\n"],
  ["person,item,cost,status\nAnn,a,1,ok\nBo,a,2,conflict\n"],
  ["person,item,cost,capacity\nAnn,a,1,2\nBo,a,2,1\n"],
  ["person,item,cost,hours\nAnn,a,1,2\nBo,a,2,1\n"],
  ["paper,reviewer,preference\n1,Ann,20\n1,Bo,-1\n2,Ann,3\n"],
  ["volunteer,Sat am,Sat pm\nAnn,1,0\nBo,0,\n"],
  ["Timestamp,Name,How many can you do?,A [a],B [a]\nt,Ann,2,love,1\nt,Bo,1,hate,\n"],
  ["Timestamp,Name,Any conflicts?, [a], [b]\nt,Ann,a,1,2\nt,Bo,,1,2\n"],
  ["Timestamp,Name,Any conflicts?, [a], [b]\nt,Ann,my old lab,1,2\nt,Bo,,1,2\n"],
  ["chore,Ann,Bo\na,5,-6\n"],
  ["chore,Ann,Bo\na,5,-6\n", { goods: true }],
  ["chore,Ann,Bo\na,yes,no\nb,,maybe\n"],
  ["chore,Ann,Bo\na,yes,no\nb,,maybe\n", { goods: true }],
  ["chore,Ann,Bo\na,yes,no\nb,,maybe\n", { ranks: true, goods: true }],
  ["chore,Ann,Bo\na,very hard,easy\nb,can't,hard\n", { higherIsBetter: true }],
  ["chore,Ann,Bo\na,1 star,5 stars\nb,,3\n"],
  ["chore,Ann,Bo\na,x,\nb,,x\n"],
  ['chore,Ann,quantity\na,"1,000","2,000"\n'],
])("every remedy works for %j", async (text, options = {}) => {
  const { refusal } = await previewTable(text, options);
  expect(refusal.remedies.length).toBeGreaterThan(0);
  expect(await deadEnds(text, options)).toEqual([]);
});
