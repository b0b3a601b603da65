export { cheapestAllocation, type FlowAllocation, fairAllocation } from "./allocate.js";
export { cheapestFlow, type FlowArc, type FlowNetwork, type FlowResult } from "./cheapest-flow.js";
export { certify, type Improvement, improveUnderRules } from "./improve.js";
export { fewestWithdrawals } from "./keep.js";
