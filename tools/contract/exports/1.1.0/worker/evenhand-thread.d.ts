import { F as Functions } from "./protocol-FCOD6qft.js";
export { C as Context } from "./protocol-FCOD6qft.js";
import "../core/index.js";
declare function serve(functions?: Functions): void;
export { Functions, serve };
