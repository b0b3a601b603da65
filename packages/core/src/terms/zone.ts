import type { TermDefinition } from "./definition.js";

export interface ZoneTerm {
  /** The time zone of the table's times, like `"Europe/London"`. */
  zone?: string;
}

export const zone: TermDefinition<ZoneTerm> = { name: "zone" };
