export { cheapestFlow, type FlowArc, type FlowNetwork, type FlowResult } from "./cheapest-flow.js";
