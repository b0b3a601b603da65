import { Certificate, Rate, TradeWitness, Share, AgentResult, Properties, Portion, TableInput, AllocationInput, Price, Shortage, Witness } from "../core/index.js";
type Payments = readonly Pick<AgentResult, "name" | "payment">[];
type CertificateInput = Certificate | readonly Rate[] | {
    rates: readonly Rate[];
};
interface Evidence {
    po?: CertificateInput | TradeWitness;
    shares?: readonly Share[];
    payments?: Payments;
}
type Check = {
    valid: true;
} | {
    valid: false;
    reason: string;
    undecided?: true;
};
interface Verification {
    properties: Properties;
    agents: AgentResult[];
    unassigned: Portion[];
}
declare function verify(table: TableInput, allocation: AllocationInput, evidence?: Evidence): Verification;
declare function checkCertificate(table: TableInput, allocation: AllocationInput, certificate?: CertificateInput | undefined): Check;
declare function checkWitness(table: TableInput, allocation: AllocationInput, property: keyof Properties, witness: Witness): Check;
declare function checkShortage(table: TableInput, shortage: Shortage): Check;
declare function checkPayments(table: TableInput, allocation: AllocationInput, payments?: Payments | undefined): Check;
declare function checkShare(table: TableInput, share: Omit<Share, "split"> & Partial<Share>): Check;
declare function checkPrices(table: TableInput, allocation: AllocationInput, prices: readonly Price[]): {
    equilibrium: Check;
    pef1: Check;
};
export { type CertificateInput, type Check, type Evidence, type Payments, type Verification, checkCertificate, checkPayments, checkPrices, checkShare, checkShortage, checkWitness, verify };
