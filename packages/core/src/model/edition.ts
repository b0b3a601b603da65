import { type Shape, TEXT } from "../support/shape.js";
import type { Rota } from "./rota.js";

/** What lets a calendar know an answer again after it has been changed. */
export interface Edition {
  /** The same in every answer that is made from this one. */
  id: string;
}

export const EDITION: Shape = { id: TEXT };

/** What a rota takes over from the one that it replaces. */
export function editionOfRota(_rota: Rota, earlier?: Rota): Pick<Rota, "edition" | "revision"> {
  if (!earlier) return {};
  return { revision: (earlier.revision ?? 0) + 1, ...(earlier.edition && { edition: earlier.edition }) };
}
