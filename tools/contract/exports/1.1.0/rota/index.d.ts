import { Rota, Result, PastDuties, TableInput } from "../core/index.js";
import { SolveOptions } from "../solve/index.js";
declare const ROTA_LIMITS: Readonly<{
    weeks: 156;
    duties: 100000;
}>;
interface RotaOptions extends SolveOptions {
    start?: string;
    weeks?: number;
    turns?: boolean | readonly string[];
    away?: readonly {
        agent: string;
        from?: string;
        until?: string;
    }[];
    history?: readonly (Rota | Result | PastDuties)[];
    keep?: Rota;
    from?: string;
}
declare function rota(table: TableInput, options: RotaOptions): Promise<Rota>;
declare function verifyRota(table: TableInput, rota: Rota, options?: SolveOptions): Promise<Rota>;
export { ROTA_LIMITS, type RotaOptions, rota, verifyRota };
