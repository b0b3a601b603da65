import { Result, AllocationInput, TableInput, Status, Properties, TraceEvent, Kind, SharesResult, Rota } from "../core/index.js";
type Reportable = Result | AllocationInput;
declare function toCsv(table: TableInput, result: Reportable): string;
declare function toHtml(table: TableInput, result: Reportable): string;
interface CalendarOptions {
    person?: string;
}
declare function toIcs(table: TableInput, result: Reportable, options?: CalendarOptions): Promise<string>;
declare function toJson(result: object): string;
interface ViewOptions {
    explain?: boolean;
}
interface View {
    title: string;
    understood: string[];
    summary: {
        status: Status;
        text: string;
    };
    division: Listing;
    rota?: Listing;
    timetable?: Timetable;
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
        worded?: number[];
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
interface Timetable {
    heading: string;
    dated: boolean;
    from: number;
    to: number;
    days: Day[];
    byDay: Listing;
}
interface Day {
    label: string;
    shifts: Shift[];
}
interface Shift {
    item: string;
    name: string;
    time: string;
    start: number;
    end: number;
    people: string[];
    open: number;
}
interface Section {
    id: "impossible" | "unassigned" | "moves" | "changes" | "payments" | "rules" | "guarantee" | "excused" | "beyond" | "false-claims" | "unconfirmed-claims" | "notes";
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
interface TextOptions {
    color?: boolean;
    width?: number;
}
declare function toMarkdown(table: TableInput, result: Reportable, options?: ViewOptions): string;
interface Template {
    people: readonly string[];
    items: readonly string[];
    kind?: Kind;
}
declare function templateCsv(template: Template): string;
declare function templateXlsx(template: Template): Promise<Uint8Array<ArrayBuffer>>;
declare function toText(table: TableInput, result: Reportable, options?: TextOptions & ViewOptions): string;
declare function sharesToText(table: TableInput, shares: SharesResult, options?: TextOptions): string;
declare function toXlsx(table: TableInput, result: Reportable): Promise<Uint8Array<ArrayBuffer>>;
declare function rotaToIcs(rota: Rota, { person }?: {
    person?: string;
}): Promise<string>;
declare function rotaToMarkdown(table: TableInput, rota: Rota): string;
declare function rotaToHtml(table: TableInput, rota: Rota): string;
declare function rotaToCsv(rota: Rota): string;
declare function rotaToXlsx(table: TableInput, rota: Rota): Promise<Uint8Array<ArrayBuffer>>;
declare function rotaToText(table: TableInput, rota: Rota, options?: TextOptions): string;
interface RotaView {
    title: string;
    understood: string[];
    summary: {
        status: Status;
        text: string;
    };
    grid: RotaGrid;
    division: Listing;
    chart: LoadChart;
    sections: Section[];
}
interface RotaGrid {
    weeks: {
        number: number;
        label: string;
        days: string[];
    }[];
    rows: RotaRow[];
    away: string[][];
}
interface RotaRow {
    item: string;
    day: string;
    cells: {
        people: string[];
        open: number;
    }[];
}
interface LoadChart {
    heading: string;
    caption: string;
    people: {
        name: string;
        bars: {
            length: number;
            label: string;
            away: boolean;
        }[];
    }[];
}
declare function toRotaView(table: TableInput, rota: Rota): RotaView;
interface Review {
    user: string;
    paper: string;
    score: number;
}
interface System {
    title: string;
    extension: ".csv" | ".json" | ".xml";
    ids: Record<"agents" | "items", [
        RegExp,
        string
    ]>;
    write(reviews: readonly Review[], papers: readonly string[], withdrawn: readonly Review[]): string;
}
declare const SYSTEMS: {
    hotcrp: {
        title: string;
        extension: ".csv";
        ids: {
            agents: [
                RegExp,
                string
            ];
            items: [
                RegExp,
                string
            ];
        };
        write: (reviews: readonly Review[], _: readonly string[], withdrawn: readonly Review[]) => string;
    };
    easychair: {
        title: string;
        extension: ".csv";
        ids: {
            agents: [
                RegExp,
                string
            ];
            items: [
                RegExp,
                string
            ];
        };
        write: (reviews: readonly Review[]) => string;
    };
    openreview: {
        title: string;
        extension: ".json";
        ids: {
            agents: [
                RegExp,
                string
            ];
            items: [
                RegExp,
                string
            ];
        };
        write(reviews: readonly Review[], papers: readonly string[]): string;
    };
    cmt: {
        title: string;
        extension: ".xml";
        ids: {
            agents: [
                RegExp,
                string
            ];
            items: [
                RegExp,
                string
            ];
        };
        write(reviews: readonly Review[], papers: readonly string[]): string;
    };
};
type UploadSystem = keyof typeof SYSTEMS;
declare const UPLOADS: Record<UploadSystem, Pick<System, "title" | "extension">>;
declare function toUpload(table: TableInput, result: Reportable, system: UploadSystem): string;
declare function checkUpload(table: TableInput, system: UploadSystem): Record<"agents" | "items", readonly string[]>;
declare function summariseRules(table: TableInput): string[];
declare function describeRules(table: TableInput): string[];
declare function toView(table: TableInput, result: Reportable, options?: ViewOptions): View;
export { type Bar, type CalendarOptions, type Day, type Entry, type Explanation, type Listing, type ListingRow, type LoadChart, type Reportable, type RotaGrid, type RotaRow, type RotaView, type Section, type Shift, type Statement, type Step, type Template, type TextOptions, type Timetable, UPLOADS, type UploadSystem, type View, type ViewOptions, checkUpload, describeRules, rotaToCsv, rotaToHtml, rotaToIcs, rotaToMarkdown, rotaToText, rotaToXlsx, sharesToText, summariseRules, templateCsv, templateXlsx, toCsv, toHtml, toIcs, toJson, toMarkdown, toRotaView, toText, toUpload, toView, toXlsx };
