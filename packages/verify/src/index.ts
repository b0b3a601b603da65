export { checkCertificate, checkPrices, checkShare, checkWitness } from "./checks.js";
export type { Check } from "./untrusted.js";
export { type Evidence, type Verification, verify } from "./verify.js";
