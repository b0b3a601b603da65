import FractionClass from "fraction.js";
interface Portion {
    item: string;
    count: number;
}
interface Assignment extends Portion {
    agent: string;
}
interface AssignmentInput {
    agent: string;
    item: string;
    count?: number;
}
type AllocationInput = readonly AssignmentInput[] | {
    assignments: readonly AssignmentInput[];
};
type Amount = string | number[];
interface Move extends Portion {
    from: string;
    to: string;
}
type Fraction = InstanceType<typeof FractionClass>;
declare function fraction(numerator: bigint, denominator?: bigint): Fraction;
declare function parseExact(value: unknown, where: () => string, maxDigits?: number): Fraction | undefined;
declare function requireExact(value: unknown, where: () => string): Fraction;
declare function gcd(a: bigint, b: bigint): bigint;
declare const CANNOT = 0;
declare const ZERO = 1;
declare const LEAST = 2;
type Codes = Uint8Array | Uint16Array | Uint32Array;
interface Row {
    readonly codes: Codes;
    readonly counts: Uint32Array;
    readonly levels: Float64Array;
    readonly scale: number;
    readonly safe: boolean;
    readonly big?: readonly bigint[];
    readonly unit: Fraction;
    readonly lexicographic: boolean;
}
declare function allocateCodes(length: number, size: number): Codes;
declare function wholeLevels(row: Row): readonly bigint[];
declare function wholeLevel(row: Row, code: number): bigint;
declare function wholeTotal(row: Row): bigint;
declare function inTableUnits(row: Row, whole: bigint): Fraction;
declare function amountOf(row: Row, items: ArrayLike<number>, counts: ArrayLike<number>): Amount;
type Kind = "chores" | "goods";
type Numeric = number | string | bigint;
interface Table {
    kind?: Kind;
    agents?: readonly string[];
    items?: readonly string[];
    values: readonly ArrayLike<Numeric | null>[];
    weights?: readonly Numeric[];
    quantities?: readonly Numeric[];
    crews?: readonly Numeric[];
    lexicographic?: boolean;
}
interface Instance {
    readonly format: "evenhand-instance/1";
    readonly kind: Kind;
    readonly agents: readonly string[];
    readonly items: readonly string[];
    readonly lexicographic: boolean;
}
type TableInput = Table | Instance;
interface ReadOptions {
    goods?: boolean;
    ranks?: boolean;
    lexicographic?: boolean;
    crew?: number;
    scale?: string;
    rows?: "people" | "items";
    sheet?: string;
    question?: string;
}
interface Layout {
    readonly kind: Kind;
    readonly lexicographic: boolean;
    readonly n: number;
    readonly m: number;
    readonly agents: readonly string[];
    readonly items: readonly string[];
    readonly rows: readonly Row[];
    readonly weights: readonly bigint[];
    readonly weightUnit: Fraction;
    readonly quantities: Int32Array;
    readonly crews: Int32Array;
    readonly copies: number;
    readonly hasWeights: boolean;
    readonly hasCrews: boolean;
    readonly hasForbidden: boolean;
    readonly leftOut: readonly Portion[];
}
declare function unassignable(layout: Layout): Portion[];
interface Classes {
    bivalued: boolean;
    ratio?: string;
    personalizedBivalued: boolean;
    factored: boolean;
    weaklyLexicographic: boolean;
    types: string[][];
}
declare function classify(table: TableInput): Classes;
declare function bivaluedRatio(layout: Layout): Fraction | undefined;
declare function isTwoValued(row: Row): boolean;
declare function unfactoredCode(row: Row): number;
declare function unlexicographicCode(row: Row): number;
declare function agentTypes({ rows }: Layout): number[][];
declare function sharesAreDefined(layout: Layout): boolean;
declare function requireShares(layout: Layout): void;
interface Rate {
    agent: string;
    rate: string;
}
interface Price {
    item: string;
    price: string;
}
interface RatesCertificate {
    type: "rates";
    rates: Rate[];
}
interface LevelsCertificate {
    type: "levels";
    levels: {
        agent: string;
        item: string;
        level: number;
    }[];
}
type Certificate = RatesCertificate | LevelsCertificate;
interface EnvyWitness {
    type: "envy";
    agent: string;
    envies: string;
    own: Amount;
    other: Amount;
    item?: string;
}
interface ProportionWitness {
    type: "proportion";
    agent: string;
    value: string;
    part: string;
}
interface SplitWitness {
    type: "split";
    agent: string;
    value: Amount;
    worst: Amount;
    split: Portion[][];
}
interface TradeWitness {
    type: "trade";
    moves: Move[];
    changes: {
        agent: string;
        before: Amount;
        after: Amount;
    }[];
}
interface Fault extends Portion {
    problem: "missing" | "surplus" | "forbidden" | "doubled";
    agent?: string;
}
interface FaultsWitness {
    type: "faults";
    faults: Fault[];
}
type Witness = EnvyWitness | ProportionWitness | SplitWitness | TradeWitness | FaultsWitness;
interface Share {
    name: string;
    maximinShare?: Amount;
    shareBounds?: {
        lower: string;
        upper: string;
    };
    split: Portion[][];
    basis?: "search";
}
declare function createInstance(input: TableInput): Instance;
declare function toTable(input: TableInput): Required<Table>;
declare function layoutOf(input: TableInput): Layout;
declare function writtenLayoutOf(input: TableInput): Layout;
declare const LIMITS: Readonly<{
    agents: 5000;
    items: 1000000;
    cells: 200000000;
    digits: 100;
    denominatorDigits: 5000;
    bytes: 500000000;
}>;
declare function checkSize(agents: number, items: number): void;
type StoppedBy = "steps" | "time";
interface Progress {
    phase: string;
    steps: number;
    maxSteps: number;
}
interface RunOptions {
    seed?: number;
    maxSteps?: number;
    shouldStop?: () => boolean;
    onProgress?: (progress: Progress) => void;
}
declare class Budget {
    private readonly options;
    phase: string;
    private readonly pollEvery;
    steps: number;
    stoppedBy: StoppedBy | undefined;
    readonly maxSteps: number;
    private nextPoll;
    constructor(options: RunOptions, phase: string, defaultSteps: number, pollEvery?: number);
    spend(steps?: number): boolean;
}
export { requireShares as $, type Amount as A, Budget as B, type Certificate as C, allocateCodes as D, type EnvyWitness as E, type Fault as F, amountOf as G, bivaluedRatio as H, type Instance as I, checkSize as J, type Kind as K, LIMITS as L, type Move as M, type Numeric as N, fraction as O, type Portion as P, gcd as Q, type ReadOptions as R, type Share as S, type Table as T, inTableUnits as U, isTwoValued as V, type Witness as W, layoutOf as X, parseExact as Y, ZERO as Z, requireExact as _, type Assignment as a, sharesAreDefined as a0, unassignable as a1, unfactoredCode as a2, unlexicographicCode as a3, wholeLevel as a4, wholeLevels as a5, wholeTotal as a6, writtenLayoutOf as a7, type StoppedBy as b, type Price as c, type AllocationInput as d, type AssignmentInput as e, type Classes as f, type FaultsWitness as g, type LevelsCertificate as h, type Progress as i, type ProportionWitness as j, type Rate as k, type RatesCertificate as l, type RunOptions as m, type SplitWitness as n, type TableInput as o, type TradeWitness as p, classify as q, createInstance as r, type Codes as s, toTable as t, type Fraction as u, type Layout as v, CANNOT as w, LEAST as x, type Row as y, agentTypes as z };
