import { TableInput, Result, SharesResult, Status, Properties, TraceEvent, Kind } from "../core/index.js";
declare function toCsv(table: TableInput, result: Result): string;
declare function toHtml(table: TableInput, result: Result): string;
declare function toJson(result: Result | SharesResult): string;
interface ViewOptions {
    explain?: boolean;
}
interface View {
    title: string;
    summary: {
        status: Status;
        text: string;
    };
    division: Listing;
    rota?: Listing;
    sections: Section[];
    explanations?: {
        heading: string;
        people: Explanation[];
    };
    trace?: {
        heading: string;
        caption: string;
        steps: Step[];
    };
}
interface Listing {
    heading: string;
    columns: {
        name: string;
        figures: string[];
        entries: string;
    };
    rows: ListingRow[];
    empty: string;
    caption?: string;
}
interface ListingRow {
    name: string;
    figures: string[];
    entries: Entry[];
}
interface Entry {
    name: string;
    text: string;
}
interface Section {
    id: "unassigned" | "moves" | "guarantee" | "beyond" | "false-claims" | "unconfirmed-claims" | "notes";
    heading: string;
    statements: Statement[];
}
interface Statement {
    status?: Status;
    property?: keyof Properties;
    label?: string;
    text: string;
}
interface Explanation {
    name: string;
    text: string;
    caption: string;
    bars: Bar[];
}
interface Bar {
    holder: string;
    length: number;
    label: string;
    role: "own" | "other" | "envied" | "incomparable";
}
interface Step {
    text: string;
    event?: TraceEvent;
}
declare function toMarkdown(table: TableInput, result: Result, options?: ViewOptions): string;
interface Template {
    people: readonly string[];
    items: readonly string[];
    kind?: Kind;
}
declare function templateCsv(template: Template): string;
declare function templateXlsx(template: Template): Promise<Uint8Array>;
interface TextOptions {
    color?: boolean;
    width?: number;
}
declare function toText(table: TableInput, result: Result, options?: TextOptions & ViewOptions): string;
declare function sharesToText(table: TableInput, shares: SharesResult, options?: TextOptions): string;
declare function toXlsx(table: TableInput, result: Result): Promise<Uint8Array>;
declare function toView(table: TableInput, result: Result, options?: ViewOptions): View;
export { type Bar, type Entry, type Explanation, type Listing, type ListingRow, type Section, type Statement, type Step, type Template, type TextOptions, type View, type ViewOptions, sharesToText, templateCsv, templateXlsx, toCsv, toHtml, toJson, toMarkdown, toText, toView, toXlsx };
