import { AssignmentInput, TableInput, ReadOptions, Instance } from "../core/index.js";
type Source = Uint8Array | string | AsyncIterable<Uint8Array>;
interface ReadAllocationOptions {
    name?: string;
    table?: TableInput | (() => Promise<TableInput>);
}
interface AllocationFile {
    allocation: {
        assignments: AssignmentInput[];
        [field: string]: unknown;
    };
    notes: string[];
}
declare function readAllocation(source: Source, options?: ReadAllocationOptions): Promise<AllocationFile>;
interface ReadTableOptions extends ReadOptions {
    name?: string;
}
interface TableFile {
    instance: Instance;
    notes: string[];
    input: ReadOptions;
}
declare function readTable(source: Source, options?: ReadTableOptions): Promise<TableFile>;
export { type AllocationFile, type ReadAllocationOptions, type ReadTableOptions, type Source, type TableFile, readAllocation, readTable };
