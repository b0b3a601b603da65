import { ad as Codes, ae as Fraction, $ as Table, l as Instance, af as Layout, ag as Holdings, ah as Bound, F as Fault, M as Move, u as Rate, y as Rota, b as Absence, a as Terms, T as TableInput, P as PastDuties, Y as StatedRule } from "./limits-13neyoJ5.js";
export { ai as AUDIT, aj as Budget, ak as CANNOT, al as Coverage, am as Feature, an as HoldingsBuilder, ao as LEAST, ap as Past, aq as RELEASED, ar as RUN_OPTIONS, as as Row, at as SHARES_COVER, au as Span, av as ZERO, aw as agentTypes, ax as allocateCodes, a6 as amend, ay as amountOf, az as anyLayout, aA as assignmentsOf, aB as bivaluedRatio, aC as breathe, aD as bundleAmount, aE as checkSize, aF as covers, aG as firstNonMultiple, aH as firstOutweighed, aI as fraction, aJ as gcd, aK as holdingsOf, aL as inCommonUnit, aM as inTableUnits, aN as indexOfNames, aO as isCounted, aP as isTwoValued, aQ as layoutFor, aR as layoutOf, aS as lessWithdrawn, aT as listedAssignments, aU as matchHistory, aV as momentText, aW as mustStop, aX as notesOn, a9 as outcome, aY as parseExact, aZ as requireCovered, a_ as requireExact, a$ as requireShares, b0 as resultFormat, ab as rulesOf, b1 as sharesAreDefined, ac as tableOfResult, b2 as termsOf, b3 as unassignable, b4 as uncovered, aG as unfactoredCode, aH as unlexicographicCode, b5 as wholeLevel, b6 as wholeLevels, b7 as wholeTotal, b5 as wholeValue, b6 as wholeValues, b8 as withFeature, b9 as withOnlyRules, ba as withPins, bb as withoutAgents, bc as wordsFor, bd as writtenLayoutFor, be as writtenLayoutOf } from "./limits-13neyoJ5.js";
import "fraction.js";
interface PackedRow {
    codes: Codes;
    values: Fraction[];
    rounded: number[];
    whole: boolean;
    denominator?: number;
    firstPositive: number;
    firstNegative: number;
    signs?: Int8Array;
}
declare class ValuePool {
    private readonly magnitudes;
    private readonly rounded;
    private readonly signs;
    private readonly denominators;
    private readonly sorted;
    private slots;
    private hasNegative;
    get size(): number;
    add(value: Fraction | null): number;
    pack(ids: ArrayLike<number>): PackedRow;
    private mark;
    private inOrder;
    private number;
    private firstWith;
    private compare;
}
interface PackedTable extends Omit<Table, "values"> {
    agents: readonly string[];
    items: readonly string[];
    rows: readonly PackedRow[];
}
declare function assembleInstance(table: PackedTable, notes?: readonly string[]): Instance;
declare function mayTakeAnother({ rows, quantities }: Layout, agent: number, item: number, held: number): boolean;
declare class Tally {
    readonly layout: Layout;
    readonly counts: Float64Array;
    readonly filled: Float64Array;
    readonly bundles: readonly ReadonlyMap<number, number>[];
    private readonly builder;
    constructor(layout: Layout, holdings?: Holdings);
    held(agent: number, item: number): number;
    add(agent: number, item: number, count: number): void;
    boundsOn(agent: number, item: number): Bound[];
    mayTakeAnother(agent: number, item: number): boolean;
    mayPass(from: number, to: number, item: number): boolean;
    broken(): Bound[];
    isLegal(): boolean;
    finish(): Holdings;
    private size;
}
type PairVerdict = "plain" | "excused" | "envious";
declare function envyBetween(tally: Tally, i: number, j: number): PairVerdict;
declare function enviesAtAll({ layout, bundles }: Tally, i: number, j: number): boolean;
declare function pinned(layout: Layout, agent: number, item: number): number;
declare function faultsOf(layout: Layout, { start, item: held, count: counts }: Holdings): Fault[];
declare function movesBetween({ n, agents, items }: Layout, before: Holdings, after: Holdings): Move[];
interface PastCosts {
    own: Fraction;
    other: Fraction;
}
declare function pastBetween(layout: Layout, i: number, j: number): PastCosts;
interface Handover {
    from: number;
    to: number;
    item: number;
}
declare function bestHandovers(layout: Layout, holdings: Holdings): Int32Array | Handover;
type RatesOutcome = {
    type: "rates";
    rates: Fraction[];
} | {
    type: "zero-move";
    move: Handover;
} | {
    type: "cycle";
    cycle: Handover[];
};
declare function exactRates(layout: Layout, holdings: Holdings, guess?: readonly number[]): RatesOutcome;
declare function namedRates(layout: Layout, rates: readonly Fraction[]): Rate[];
declare function checkRota(value: unknown): Rota;
declare function dayOf(date: unknown): number | undefined;
declare function dateOf(day: number): string;
declare function weekdayOf(day: number): number;
declare function presence(people: readonly string[], away?: readonly Absence[]): (due: {
    date: string;
    until?: string;
}) => string[];
declare function checkFields(table: Table): string[];
declare function fieldNotes(table: Table): string[];
declare function optionNotes(options: object, known: readonly string[]): string[];
declare function termsIn(table: Terms & Partial<Pick<Table, "items" | "values">>): Terms;
declare function speller(names: readonly string[]): (name: string) => string | undefined;
declare function historyFor(table: TableInput, sources: readonly unknown[]): {
    history: PastDuties[];
    notes: string[];
};
declare function pastOfRota({ people, away, duties }: Pick<Rota, "people" | "away" | "duties">): PastDuties[];
interface CostRow {
    readonly codes: Codes;
    readonly whole: readonly bigint[];
    readonly costs: Float64Array;
    readonly scale: number;
    readonly unit: Fraction;
    readonly safe: boolean;
    readonly highest: bigint;
}
declare function costRows(layout: Layout): readonly CostRow[];
declare function isCrewRange({ per, agents }: StatedRule): boolean;
declare function exactOf(text: string): Fraction;
interface Nesting {
    readonly bounds: readonly Bound[];
    readonly parents: readonly number[];
    innermost(member: number): number;
}
declare function nest(owned: readonly Bound[]): Nesting;
type Random = () => number;
declare function seededRandom(seed?: number): Random;
declare function permutation(length: number, random: Random): Int32Array;
declare function firstRepeat(texts: readonly string[]): number;
declare function printable(text: string): string;
declare function quote(value: unknown): string;
declare function quoteSome(names: readonly string[]): string;
declare function grouped(count: number): string;
declare function counted(count: number, one: string, many?: string): string;
declare function capitalised(text: string): string;
declare function numbered(noun: string, count: number): string[];
export { Bound, Codes, type CostRow, Fraction, type Handover, Holdings, Layout, type Nesting, type PackedRow, type PackedTable, type PairVerdict, type PastCosts, type Random, type RatesOutcome, Tally, ValuePool, assembleInstance, bestHandovers, capitalised, checkFields, checkRota, costRows, counted, dateOf, dayOf, enviesAtAll, envyBetween, exactOf, exactRates, faultsOf, fieldNotes, firstRepeat, grouped, historyFor, isCrewRange, mayTakeAnother, movesBetween, namedRates, nest, numbered, optionNotes, pastBetween, pastOfRota, permutation, pinned, presence, printable, quote, quoteSome, seededRandom, speller, termsIn, weekdayOf };
