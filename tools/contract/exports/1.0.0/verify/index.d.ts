import { TableInput, AllocationInput, Certificate, Price, Share, Properties, Witness, TradeWitness, AgentResult, Portion } from "../core/index.js";
type Check = {
    valid: true;
} | {
    valid: false;
    reason: string;
};
declare function checkCertificate(table: TableInput, allocation: AllocationInput, certificate: Certificate): Check;
declare function checkWitness(table: TableInput, allocation: AllocationInput, property: keyof Properties, witness: Witness): Check;
declare function checkShare(table: TableInput, share: Share): Check;
declare function checkPrices(table: TableInput, allocation: AllocationInput, prices: readonly Price[]): {
    equilibrium: Check;
    pef1: Check;
};
interface Evidence {
    po?: Certificate | TradeWitness;
    shares?: readonly Share[];
}
interface Verification {
    properties: Properties;
    agents: AgentResult[];
    unassigned: Portion[];
}
declare function verify(table: TableInput, allocation: AllocationInput, evidence?: Evidence): Verification;
export { type Check, type Evidence, type Verification, checkCertificate, checkPrices, checkShare, checkWitness, verify };
