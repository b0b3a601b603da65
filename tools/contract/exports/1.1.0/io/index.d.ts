import { ReadOptions, AssignmentInput, TableInput, PastDuties, Instance, ErrorCode, SideFile, Table } from "../core/index.js";
interface ByteStream {
    getReader(): {
        read(): Promise<{
            done: boolean;
            value?: Uint8Array;
        }>;
        cancel(): Promise<void>;
    };
}
type Source = Uint8Array | ArrayBuffer | string | AsyncIterable<Uint8Array> | ByteStream | {
    stream(): ByteStream;
};
interface SheetPayment {
    name: string;
    payment: string;
}
declare const SIDE_FILES: readonly [
    "committee",
    "items",
    "maxima",
    "conflicts"
];
type SideName = (typeof SIDE_FILES)[number];
interface ResultOptions extends ReadOptions {
    names?: readonly string[];
}
declare function optionsOfResult(result: object): ResultOptions;
declare function flagsOf(options: ReadOptions): string;
interface ReadAllocationOptions {
    name?: string;
    table?: TableInput | (() => Promise<TableInput>);
    rota?: boolean;
}
interface AllocationFile {
    allocation: {
        assignments: AssignmentInput[];
        [field: string]: unknown;
    };
    payments?: SheetPayment[];
    notes: string[];
}
declare function readAllocation(source: Source, options?: ReadAllocationOptions): Promise<AllocationFile>;
interface ReadHistoryOptions {
    table: TableInput;
    name?: string;
}
interface HistoryFile {
    history: PastDuties[];
    notes: string[];
}
declare function readHistory(source: Source, { table, name }: ReadHistoryOptions): Promise<HistoryFile>;
interface Remedy {
    label: string;
    options: ReadOptions;
}
interface RefusalDetails {
    problem: string;
    remedies: Remedy[];
}
interface Summary {
    understood: string[];
    layout?: string;
    rows?: "people" | "items";
    better?: "higher" | "lower";
    headings: HeadingSummary[];
    words: WordSummary[];
    sheets?: string[];
    questions?: string[];
    corner?: {
        agents: string[];
        items: string[];
        cells: string[][];
    };
}
interface HeadingSummary {
    heading: string;
    axis: "row" | "column";
    meaning: string;
    choices: string[];
}
interface WordSummary {
    word: string;
    value?: string | null;
    count: number;
}
interface ReadTableOptions extends Omit<ResultOptions, SideName>, Partial<Record<SideName, Source | SideFile>> {
    name?: string;
}
interface TableFile {
    instance: Instance;
    notes: string[];
    input: ReadOptions;
    summary: Summary;
}
interface Preview extends Summary {
    table?: TableFile;
    refusal?: {
        code: ErrorCode;
        message: string;
    } & RefusalDetails;
}
declare function readTable(source: Source, options?: ReadTableOptions): Promise<TableFile>;
declare function previewTable(source: Source, options?: ReadTableOptions): Promise<Preview>;
interface Range {
    min: number;
    max: number;
}
declare function readCrew(text: string): Range | "all" | undefined;
declare function readValue(text: string, scale?: string): string | null | undefined;
declare function readDuration(text: string): string | undefined;
declare function readTimes(items: readonly {
    name: string;
    start?: string;
    end?: string;
    day?: string;
}[]): NonNullable<Table["times"]>;
export { type AllocationFile, type HeadingSummary, type HistoryFile, type Preview, type Range, type ReadAllocationOptions, type ReadHistoryOptions, type ReadTableOptions, type RefusalDetails, type Remedy, type ResultOptions, type SheetPayment, type Source, type Summary, type TableFile, type WordSummary, flagsOf, optionsOfResult, previewTable, readAllocation, readCrew, readDuration, readHistory, readTable, readTimes, readValue };
