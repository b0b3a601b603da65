/** How a table speaks of itself. It words reports, and changes no answer. */
export interface About {
  /** The sign or code of the money that the values are in, such as `€`. */
  currency?: string;
}
