import { s as Codes, u as Fraction, T as Table, I as Instance, v as Layout, a as Assignment, A as Amount, d as AllocationInput, k as Rate } from "./run-DOr8YFJa.js";
export { B as Budget, w as CANNOT, x as LEAST, y as Row, Z as ZERO, z as agentTypes, D as allocateCodes, G as amountOf, H as bivaluedRatio, J as checkSize, O as fraction, Q as gcd, U as inTableUnits, V as isTwoValued, X as layoutOf, Y as parseExact, _ as requireExact, $ as requireShares, a0 as sharesAreDefined, a1 as unassignable, a2 as unfactoredCode, a3 as unlexicographicCode, a4 as wholeLevel, a5 as wholeLevels, a6 as wholeTotal, a7 as writtenLayoutOf } from "./run-DOr8YFJa.js";
import "fraction.js";
interface PackedRow {
    codes: Codes;
    values: Fraction[];
    rounded: number[];
    whole: boolean;
    firstPositive: number;
    firstNegative: number;
}
declare class ValuePool {
    private readonly values;
    private readonly rounded;
    private readonly sorted;
    private slots;
    get size(): number;
    add(value: Fraction | null): number;
    pack(ids: ArrayLike<number>): PackedRow;
    private inOrder;
    private compare;
}
interface PackedTable extends Omit<Table, "values"> {
    agents: readonly string[];
    items: readonly string[];
    rows: readonly PackedRow[];
}
declare function assembleInstance(table: PackedTable): Instance;
declare function checkFields(table: Table): string[];
interface Holdings {
    readonly start: Int32Array;
    readonly item: Int32Array;
    readonly count: Int32Array;
}
declare class HoldingsBuilder {
    readonly bundles: Map<number, number>[];
    constructor(agents: number);
    add(agent: number, item: number, count: number): number;
    finish(): Holdings;
}
declare function holdingsOf(layout: Layout, allocation: AllocationInput): Holdings;
declare function assignmentsOf(layout: Layout, { start, item, count }: Holdings): Assignment[];
declare function bundleAmount(layout: Layout, holdings: Holdings, holder: number, viewer?: number): Amount;
declare function indexOfNames(names: readonly string[]): ReadonlyMap<string, number>;
interface Handover {
    from: number;
    to: number;
    item: number;
}
declare function bestHandovers(layout: Layout, holdings: Holdings): Int32Array | Handover;
type Random = () => number;
declare function seededRandom(seed?: number): Random;
declare function permutation(length: number, random: Random): Int32Array;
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
declare function exactRates(layout: Layout, holdings: Holdings): RatesOutcome;
declare function namedRates(layout: Layout, rates: readonly Fraction[]): Rate[];
declare function printable(text: string): string;
declare function quote(value: unknown): string;
declare function grouped(count: number): string;
declare function counted(count: number, one: string, many?: string): string;
declare function capitalised(text: string): string;
declare function numbered(noun: string, count: number): string[];
export { Codes, Fraction, type Handover, type Holdings, HoldingsBuilder, Layout, type PackedRow, type PackedTable, type Random, type RatesOutcome, ValuePool, assembleInstance, assignmentsOf, bestHandovers, bundleAmount, capitalised, checkFields, counted, exactRates, grouped, holdingsOf, indexOfNames, namedRates, numbered, permutation, printable, quote, seededRandom };
