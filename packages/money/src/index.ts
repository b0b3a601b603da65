export { appraiser } from "./appraise.js";
export { type Payment, paymentsFor } from "./payments.js";
export { payments, type Settlement } from "./settle.js";
