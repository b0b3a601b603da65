const HUES = [170, 28, 262, 205, 335, 85, 50, 0];

/** People share colours past this number. A name always stands beside its colour. */
export const TINTS = HUES.length;

/** What a rota's page adds to the style of all pages. */
export const ROTA_STYLE = `
${HUES.map((hue, k) => `.p${k} { --hue: ${hue}; }`).join(" ")}
section, .week ~ .week { break-inside: avoid; }
.week { margin-top: 1.4rem; overflow-x: auto; }
.week h2 { margin: 0; font-size: 1.1rem; }
.week small { margin-left: .8rem; color: var(--soft); font-weight: 400; }
.week table { table-layout: fixed; min-width: 40rem; }
.week th, .week td { padding: .2rem .25rem .2rem 0; vertical-align: middle; }
.week thead td { width: 16%; }
.week thead b { color: var(--ink); font-size: 1rem; }
.week tbody th { line-height: 1.2; }
.week .any, .week tfoot { color: var(--soft); font-size: .85rem; font-weight: 500; }
.week tfoot th { font-weight: 500; }
label { display: flex; align-items: center; gap: .35rem; margin: .12rem 0; padding: .15rem .35rem; border-radius: .3rem;
  background: hsl(var(--hue) 70% 50% / .2); font-size: .92rem; line-height: 1.3; overflow-wrap: anywhere;
  -webkit-print-color-adjust: exact; print-color-adjust: exact; }
input { flex: none; width: 1rem; height: 1rem; margin: 0; }
.open { color: var(--fails); font-size: .85rem; }
.list { display: flex; flex-wrap: wrap; gap: 0 .25rem; align-items: center; }
.list label { padding-right: .7rem; } .list b { margin-right: .2rem; }
.loads { display: grid; grid-template-columns: fit-content(25%) 1fr; gap: .5rem 1rem; align-items: center; margin-bottom: .4rem; }
.loads div { display: flex; align-items: end; gap: 2px; min-height: 1.5rem; }
.loads span { flex: 1; max-width: 3.5rem; color: var(--soft); font-size: .75rem; text-align: center; }
.loads i { display: block; border-top: 0 solid hsl(var(--hue) 55% 55%); border-bottom: 1px solid var(--other); }
@media print { .week { margin-top: 1rem; overflow: visible; } .week table { min-width: 0; } }
`;

/** For names that would be broken in a day's column of an upright page. */
export const WIDE_STYLE = `
@page { size: landscape; }
@media screen { body { max-width: 70rem; } .week table { min-width: 62rem; } }
.week thead td { width: 12%; }
`;
