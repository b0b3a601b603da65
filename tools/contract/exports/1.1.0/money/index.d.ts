import { TableInput, AllocationInput, Assignment, RatesCertificate, Shortage, RunOptions } from "../core/index.js";
interface Payment {
    name: string;
    payment: string;
}
declare function paymentsFor(table: TableInput, allocation: AllocationInput): Payment[] | undefined;
interface Settlement {
    assignments: Assignment[];
    agents?: Payment[];
    certificate?: RatesCertificate;
    shortage?: Shortage;
    notes?: string[];
}
declare function payments(table: TableInput, options?: RunOptions): Settlement;
export { type Payment, type Settlement, payments, paymentsFor };
