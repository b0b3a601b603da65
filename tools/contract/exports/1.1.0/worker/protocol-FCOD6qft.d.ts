import { Progress } from "../core/index.js";
interface Context {
    onProgress: (progress: Progress) => void;
}
type Functions = Record<string, (input: never, context: Context) => unknown>;
export type { Context as C, Functions as F };
