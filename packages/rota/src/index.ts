export { ROTA_LIMITS, type RotaOptions } from "./options.js";
export { rota } from "./rota.js";
export { verifyRota } from "./verify.js";
