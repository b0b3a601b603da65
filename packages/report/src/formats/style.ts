/** The page's style sheet. Bars are drawn with borders, which printers keep when they drop backgrounds. */
export const STYLE = `
:root { color-scheme: light dark; --ink: #1d2428; --soft: #59656c; --rule: #d9dfe2; --paper: #fff;
  --own: #0b7568; --other: #b4c0c6; --envied: #d98a1f; --holds: #16733c; --fails: #b3261e; --undecided: #8a5a00; }
@media screen and (prefers-color-scheme: dark) {
  :root { --ink: #e6eaec; --soft: #a3afb6; --rule: #39424a; --paper: #191d21;
    --own: #45c4b0; --other: #56626b; --holds: #62cf8a; --fails: #ff9188; --undecided: #ecc05e; }
}
body { margin: 0 auto; padding: 2rem 1.25rem; max-width: 54rem; background: var(--paper); color: var(--ink);
  font: 1rem/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 1.9rem; line-height: 1.2; }
h2 { margin: 2rem 0 .5rem; font-size: 1.2rem; break-after: avoid; }
h3 { margin: 0; font-size: 1.05rem; }
.summary { margin: 1rem 0; padding: .1rem .8rem; border-left: .25rem solid; font-size: 1.1rem; }
.summary span { color: var(--ink); }
.holds { color: var(--holds); } .fails { color: var(--fails); } .undecided { color: var(--undecided); }
.caption, figcaption, footer { color: var(--soft); font-size: .85rem; }
footer { margin-top: 2rem; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .45rem .9rem .45rem 0; border-bottom: 1px solid var(--rule); text-align: left; vertical-align: baseline; }
thead th { color: var(--soft); font-size: .85rem; font-weight: 500; }
tbody th { width: 1%; } tbody th span { display: block; width: max-content; max-width: min(22rem, 44vw); }
tr, li, article { break-inside: avoid; } .caption, li:last-child { break-before: avoid; }
.lead { break-after: avoid; } .lead > * { border: 0; } .long { break-inside: auto; } .stacked { columns: 20rem; }
td, .bars span, .loads b { overflow-wrap: anywhere; }
.figure { width: 1%; text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
.entries { min-width: 13rem; } @media screen { .scrolls { overflow-x: auto; } }
.worded { width: 1%; } .worded span { display: block; width: max-content; max-width: 13rem; }
ul { margin: 0; padding: 0; list-style: none; }
ul li { display: grid; grid-template-columns: 1.5rem minmax(0, 1fr); margin: .35rem 0; }
article { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: .5rem 2rem;
  padding: 1rem 0; border-top: 1px solid var(--rule); }
article p { margin: .25rem 0 0; font-size: .95rem; }
figure { margin: 0; }
.bars { display: grid; grid-template-columns: fit-content(35%) minmax(4rem, 1fr) fit-content(40%); gap: .2rem .6rem;
  align-items: center; margin-top: .4rem; font-size: .85rem; }
.bars i { min-width: 1px; border-top: .85rem solid var(--other); border-radius: 2px; }
.bars i.own { border-color: var(--own); } .bars i.envied { border-color: var(--envied); }
.bars i.incomparable { width: 100% !important; border-top: 1px dashed var(--other); }
.bars span.own { font-weight: 700; }
@page { margin: 14mm 16mm; @bottom-right { content: "Made with Evenhand · " counter(page) " of " counter(pages);
  color: #59656c; font: 8pt system-ui, sans-serif; } }
@media print { :root { color-scheme: light; font-size: 10.5pt; } body { padding: 0; max-width: none; line-height: 1.4; }
  footer { display: none; } h2 { margin-top: 1.3rem; } main > :last-child, .sections > :last-child { margin-bottom: 0; }
  th, td { padding-block: .25rem; } tr:has(.figure) th span { max-width: 11rem; }
  .scrolls:has(th:nth-child(7)) :is(th, td) { padding-right: .5rem; font-size: .8rem; } .entries { min-width: 8rem; } }
`;
