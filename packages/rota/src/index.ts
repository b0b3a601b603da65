export { type DutyAt, ROTA_LIMITS, type RotaOptions } from "./options.js";
export { rota } from "./rota.js";
export { type VerifyRotaOptions, verifyRota } from "./verify.js";
