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
interface About {
    understood?: readonly string[];
    agent?: {
        one: string;
        many: string;
    };
    item?: {
        one: string;
        many: string;
    };
    slots?: true;
    stems?: Readonly<Record<string, string>>;
    currency?: string;
    words?: readonly {
        word: string;
        value: string;
    }[];
    turnedFrom?: string;
    system?: {
        name: string;
        agentIds: readonly string[];
        itemIds: readonly string[];
    };
}
declare function aboutIn(about: About | undefined): About | undefined;
interface Rule {
    name?: string;
    per?: "agent" | "item";
    of?: "copies" | "hours";
    agents?: readonly string[];
    items?: readonly string[];
    min?: Numeric;
    max?: Numeric;
}
interface StatedRule extends Rule {
    origin: "table" | "even" | "within" | "clash" | "kept" | "rent";
    per: "agent" | "item";
    of: "copies" | "hours";
    min?: string;
    max?: string;
}
interface Bound {
    readonly index: number;
    readonly rule: number;
    readonly per: "agent" | "item";
    readonly owner: number;
    readonly members: Int32Array | undefined;
    readonly ofHours: boolean;
    readonly min: number;
    readonly max: number;
}
declare function isCounted({ members }: Bound, member: number): boolean;
type Kind = "chores" | "goods" | "mixed";
type Numeric = number | string | bigint;
interface Table extends Ratings, Terms {
}
interface Ratings {
    kind?: Kind;
    agents?: readonly string[];
    items?: readonly string[];
    values: readonly ArrayLike<Numeric | null>[];
    weights?: readonly Numeric[];
    quantities?: readonly Numeric[];
    crews?: readonly Numeric[];
    lexicographic?: boolean;
}
interface Period {
    assignments: readonly AssignmentInput[];
    agents?: readonly (string | {
        readonly name: string;
    })[];
}
interface Terms {
    rules?: readonly Rule[];
    even?: boolean;
    within?: Numeric;
    hours?: readonly (Numeric | null)[];
    times?: readonly (readonly [
        start: string,
        end: string
    ] | null)[];
    rest?: Numeric;
    allowOverlap?: boolean;
    done?: readonly (Numeric | null)[];
    history?: readonly Period[];
    every?: readonly (string | null)[];
    kept?: readonly AssignmentInput[];
    payments?: boolean;
    cash?: Numeric;
    rent?: Numeric;
    about?: About;
}
interface Instance {
    readonly format: "evenhand-instance/1" | "evenhand-instance/2";
    readonly kind: Kind;
    readonly agents: readonly string[];
    readonly items: readonly string[];
    readonly lexicographic: boolean;
}
type TableInput = Table | Instance;
declare function amend(table: TableInput, fields: Terms & Pick<Ratings, "weights" | "quantities" | "crews">): Instance;
declare function withOnlyRules(table: TableInput, indices: readonly number[]): Instance;
declare function withoutAgents(table: TableInput, names: readonly string[]): Instance;
declare function listedAssignments(allocation: AllocationInput): Assignment[];
declare function lessWithdrawn(kept: readonly AssignmentInput[], withdrawn: readonly AssignmentInput[]): Assignment[];
declare function matchHistory(table: TableInput, history: readonly Period[]): {
    history: (Period & {
        agents?: string[];
    })[];
    notes: string[];
};
declare function withPins(table: Instance, pins: readonly AssignmentInput[]): Instance;
declare function tableOfResult(table: TableInput, result: unknown): Instance;
type Fraction = InstanceType<typeof FractionClass>;
declare function fraction(numerator: bigint, denominator?: bigint): Fraction;
declare function parseExact(value: unknown, where: () => string, maxDigits?: number): Fraction | undefined;
declare function requireExact(value: unknown, where: () => string): Fraction;
declare function gcd(a: bigint, b: bigint): bigint;
declare function inCommonUnit(values: readonly Fraction[], where: () => string): {
    whole: bigint[];
    unit: Fraction;
};
declare const CANNOT = 0;
declare const ZERO = 1;
declare const LEAST = 2;
type Codes = Uint8Array | Uint16Array | Uint32Array;
interface Row {
    readonly codes: Codes;
    readonly counts: Uint32Array;
    readonly magnitudes: Float64Array;
    readonly levels: Float64Array;
    readonly scale: number;
    readonly safe: boolean;
    readonly big?: readonly bigint[];
    readonly unit: Fraction;
    readonly lexicographic: boolean;
    readonly signs?: Int8Array;
}
declare function allocateCodes(length: number, size: number): Codes;
declare function wholeValues(row: Row): readonly bigint[];
declare function wholeValue(row: Row, code: number): bigint;
declare function wholeTotal(row: Row): bigint;
declare function inTableUnits(row: Row, whole: bigint): Fraction;
declare function amountOf(row: Row, items: ArrayLike<number>, counts: ArrayLike<number>): Amount;
declare const FEATURES: {
    readonly chores: "chores";
    readonly goods: "goods";
    readonly mixed: "both wanted and unwanted items";
    readonly weights: "unequal weights";
    readonly crews: "crews";
    readonly forbidden: "forbidden pairs";
    readonly lexicographic: "a lexicographic reading";
    readonly rules: "rules";
    readonly hours: "rules on hours";
    readonly crossing: "rules that overlap, as clashing times do";
    readonly past: "past work";
    readonly money: "payments";
};
type Feature = keyof typeof FEATURES;
type Coverage = readonly Feature[];
declare const RELEASED: Coverage;
interface Featured {
    readonly features: ReadonlySet<Feature>;
}
declare function uncovered(coverage: Coverage, { features }: Featured): Feature | undefined;
declare function covers(coverage: Coverage, layout: Featured): boolean;
declare function wordsFor(feature: Feature): string;
declare function requireCovered(coverage: Coverage, layout: Featured, what: string, remedy?: string): void;
declare function resultFormat(layout: Featured): "evenhand-result/1" | "evenhand-result/2";
interface Span {
    readonly start: number;
    readonly end: number;
}
interface Timing {
    readonly spans?: readonly (Span | undefined)[];
    readonly clock?: "date" | "week" | "day";
    readonly cycle?: number;
    readonly hours?: Float64Array;
    readonly hourUnit: Fraction;
}
declare function momentText(minutes: number, { clock, cycle }: Pick<Timing, "clock" | "cycle">): string;
interface Ruling {
    readonly rules: readonly StatedRule[];
    readonly bounds: readonly Bound[];
    readonly boundsOfAgent: readonly (readonly Bound[])[];
    readonly boundsOfItem: readonly (readonly Bound[])[];
    readonly isNested: boolean;
    readonly crews: Int32Array;
    readonly leastPlaces: Float64Array;
    readonly mostPlaces: Float64Array;
}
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
declare function holdingsOf(layout: Pick<Layout, "agents" | "items" | "leftOut">, allocation: AllocationInput): Holdings;
declare function assignmentsOf(layout: Pick<Layout, "agents" | "items">, { start, item, count }: Holdings): Assignment[];
declare function bundleAmount(layout: Layout, holdings: Holdings, holder: number, viewer?: number): Amount;
declare function indexOfNames(names: readonly string[]): ReadonlyMap<string, number>;
interface Past {
    readonly done: readonly Fraction[];
    readonly periods: readonly {
        readonly holdings: Holdings;
        readonly present: Uint8Array;
    }[];
}
interface Grid {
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
    readonly leftOut: readonly Portion[];
}
interface Layout extends Grid, Timing, Ruling {
    readonly features: ReadonlySet<Feature>;
    readonly past?: Past;
    readonly pot?: Fraction;
    readonly about?: About;
    readonly hasWeights: boolean;
    readonly hasCrews: boolean;
    readonly hasForbidden: boolean;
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
declare function firstNonMultiple(row: Row): number;
declare function firstOutweighed(row: Row): number;
declare function agentTypes({ rows }: Layout): number[][];
declare const SHARES_COVER: Coverage;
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
interface RuleAt {
    rule: number;
    agent?: string;
    item?: string;
}
interface Multiplier extends RuleAt {
    multiplier: string;
}
interface RatesCertificate {
    type: "rates";
    rates: Rate[];
    multipliers?: Multiplier[];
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
interface BrokenRule extends RuleAt {
    count: string;
    min?: string;
    max?: string;
}
interface RulesWitness {
    type: "rules";
    broken: BrokenRule[];
}
interface Term extends Partial<RuleAt> {
    times?: string;
}
interface Shortage {
    type: "shortage";
    needs: Term[];
    limits: Term[];
    needed: string;
    room: string;
}
type Witness = EnvyWitness | ProportionWitness | SplitWitness | TradeWitness | FaultsWitness | RulesWitness | Shortage;
interface Excuse {
    agent: string;
    envies: string;
    reason: "limits" | "forbidden" | "pinned";
    rules: number[];
}
interface Impossibility {
    what: "rules" | "fairness";
    witness?: Shortage;
    basis?: "search";
    rules?: number[];
}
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
declare function layoutFor(input: TableInput, coverage: Coverage, what: string): Layout;
declare function writtenLayoutFor(input: TableInput, coverage: Coverage, what: string): Layout;
declare function anyLayout(input: TableInput, which?: "assignable" | "written"): Layout;
declare function layoutOf(input: TableInput): Layout;
declare function writtenLayoutOf(input: TableInput): Layout;
declare function termsOf(input: TableInput): Terms;
declare function rulesOf(input: TableInput): readonly StatedRule[];
declare function notesOn(input: TableInput, options?: object, known?: readonly string[]): {
    notes?: string[];
};
declare function withFeature(input: TableInput, feature: string): Instance;
type StoppedBy = "steps" | "time";
interface Progress {
    phase: string;
    steps: number;
    maxSteps: number;
}
interface RunOptions {
    seed?: number;
    maxSteps?: number;
    effort?: number;
    shouldStop?: () => boolean | PromiseLike<boolean>;
    signal?: {
        readonly aborted: boolean;
        readonly reason?: unknown;
    };
    onProgress?: (progress: Progress) => void;
}
declare const RUN_OPTIONS: readonly string[];
declare function mustStop({ signal, shouldStop }: RunOptions): boolean;
declare function breathe(): Promise<void>;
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
type SideFile = readonly (readonly string[])[];
interface ReadOptions {
    goods?: boolean;
    mixed?: boolean;
    ranks?: boolean;
    lexicographic?: boolean;
    higherIsBetter?: boolean;
    lowerIsBetter?: boolean;
    crew?: number | string;
    scale?: string;
    rows?: "people" | "items";
    sheet?: string;
    question?: string;
    skip?: readonly string[];
    column?: readonly string[];
    committee?: SideFile;
    items?: SideFile;
    maxima?: SideFile;
    conflicts?: SideFile;
    min?: number | string;
    max?: number | string;
    even?: boolean;
    within?: number | string;
    team?: string;
    rest?: number | string;
    allowOverlap?: boolean;
    payments?: boolean;
    cash?: number | string;
    rent?: number | string;
    reading?: 1 | 2;
    keep?: readonly AssignmentInput[];
    without?: readonly string[];
    history?: readonly Period[];
}
type Status = "holds" | "fails" | "undecided";
interface Verdict {
    status: Status;
    certificate?: Certificate;
    witness?: Witness;
    basis?: "search";
    restricted?: true;
    excused?: Excuse[];
    excusedPairs?: number;
    strong?: boolean;
}
interface Properties {
    complete: Verdict;
    rules?: Verdict;
    ef: Verdict;
    efx: Verdict;
    ef1: Verdict;
    proportional?: Verdict;
    mms?: Verdict;
    po: Verdict;
}
type Guarantee = "ef1" | "mms" | "po" | "ef";
interface AgentResult extends Pick<Share, "name" | "maximinShare" | "shareBounds"> {
    value: Amount;
    payment?: string;
}
type TraceEvent = {
    type: "start";
    assignments: Assignment[];
    prices: Price[];
} | ({
    type: "transfer" | "rebalance";
} & Move) | {
    type: "price-cut" | "price-rise";
    agents: string[];
    factor: string;
} | {
    type: "set-aside";
    agents: string[];
};
interface Result {
    format: "evenhand-result/1" | "evenhand-result/2";
    kind: Kind;
    guarantee: Guarantee;
    method: string;
    seed: number;
    assignments: Assignment[];
    unassigned: Portion[];
    agents: AgentResult[];
    properties: Properties;
    rules?: StatedRule[];
    impossible?: Impossibility;
    changes?: {
        withdrawn: Assignment[];
        added: Assignment[];
    };
    ignoringPins?: Verdict;
    notes?: string[];
    input?: ReadOptions;
    stoppedBy?: StoppedBy;
    mmsRatio?: string;
    higher?: "ruled-out" | "not-found";
    falseClaims?: string[];
    unconfirmedClaims?: string[];
    moves?: Move[];
    trace?: TraceEvent[];
}
interface SharesResult {
    format: "evenhand-shares/1";
    kind: Kind;
    agents: Share[];
    notes?: string[];
    input?: ReadOptions;
    stoppedBy?: StoppedBy;
}
declare const AUDIT = "audit";
declare function outcome(result: Result): Status;
interface Dated {
    week: number;
    date: string;
    until?: string;
    item: string;
}
interface Duty extends Dated {
    agent: string;
}
interface Absence {
    agent: string;
    from: string;
    until: string;
}
interface PastDuties extends Period {
    assignments: readonly (AssignmentInput & {
        last?: string;
    })[];
    agents?: readonly string[];
}
interface RotaPart {
    people: string[];
    weeks?: number[];
    result: Result;
}
interface Rota {
    format: "evenhand-rota/1";
    start: string;
    weeks: number;
    from?: string;
    revision?: number;
    people: string[];
    away?: Absence[];
    turns?: string[];
    firstDue?: {
        item: string;
        date: string;
    }[];
    duties: Duty[];
    unfilled?: (Dated & {
        count: number;
    })[];
    withdrawn?: Duty[];
    parts: RotaPart[];
    withoutTurns?: {
        name: string;
        value: string;
    }[];
    history?: PastDuties[];
    input?: ReadOptions;
    notes?: string[];
    faults?: string[];
}
declare function rotaOutcome({ faults, unfilled, parts }: Rota): Status;
declare const LIMITS: Readonly<{
    agents: 5000;
    items: 1000000;
    cells: 200000000;
    digits: 100;
    denominatorDigits: 5000;
    rules: 200000;
    bounds: 2000000;
    ruleNames: 10000000;
    bytes: 500000000;
}>;
declare function checkSize(agents: number, items: number): void;
export { type Table as $, type About as A, type BrokenRule as B, type Certificate as C, type Dated as D, type EnvyWitness as E, type Fault as F, type Guarantee as G, type Rule as H, type Impossibility as I, type RuleAt as J, type Kind as K, LIMITS as L, type Move as M, type Numeric as N, type RulesWitness as O, type PastDuties as P, type RunOptions as Q, type Ratings as R, type Share as S, type TableInput as T, type SharesResult as U, type Shortage as V, type SideFile as W, type SplitWitness as X, type StatedRule as Y, type Status as Z, type StoppedBy as _, type Terms as a, requireShares as a$, type Term as a0, type TraceEvent as a1, type TradeWitness as a2, type Verdict as a3, type Witness as a4, aboutIn as a5, amend as a6, classify as a7, createInstance as a8, outcome as a9, assignmentsOf as aA, bivaluedRatio as aB, breathe as aC, bundleAmount as aD, checkSize as aE, covers as aF, firstNonMultiple as aG, firstOutweighed as aH, fraction as aI, gcd as aJ, holdingsOf as aK, inCommonUnit as aL, inTableUnits as aM, indexOfNames as aN, isCounted as aO, isTwoValued as aP, layoutFor as aQ, layoutOf as aR, lessWithdrawn as aS, listedAssignments as aT, matchHistory as aU, momentText as aV, mustStop as aW, notesOn as aX, parseExact as aY, requireCovered as aZ, requireExact as a_, rotaOutcome as aa, rulesOf as ab, tableOfResult as ac, type Codes as ad, type Fraction as ae, type Layout as af, type Holdings as ag, type Bound as ah, AUDIT as ai, Budget as aj, CANNOT as ak, type Coverage as al, type Feature as am, HoldingsBuilder as an, LEAST as ao, type Past as ap, RELEASED as aq, RUN_OPTIONS as ar, type Row as as, SHARES_COVER as at, type Span as au, ZERO as av, agentTypes as aw, allocateCodes as ax, amountOf as ay, anyLayout as az, type Absence as b, resultFormat as b0, sharesAreDefined as b1, termsOf as b2, unassignable as b3, uncovered as b4, wholeValue as b5, wholeValues as b6, wholeTotal as b7, withFeature as b8, withOnlyRules as b9, withPins as ba, withoutAgents as bb, wordsFor as bc, writtenLayoutFor as bd, writtenLayoutOf as be, type AgentResult as c, type AllocationInput as d, type Amount as e, type Assignment as f, type AssignmentInput as g, type Classes as h, type Duty as i, type Excuse as j, type FaultsWitness as k, type Instance as l, type LevelsCertificate as m, type Multiplier as n, type Period as o, type Portion as p, type Price as q, type Progress as r, type Properties as s, type ProportionWitness as t, type Rate as u, type RatesCertificate as v, type ReadOptions as w, type Result as x, type Rota as y, type RotaPart as z };
