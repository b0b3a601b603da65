export { counted } from "@evenhand/core/internal";

/** A name as it counts: without stray spaces, and with its accents composed. */
export function tidy(name: string): string {
  return name.normalize("NFC").replace(/\s+/g, " ").trim();
}

/** Finds a name as it is written, or else in another letter case. */
export function indexOfName(names: readonly string[], name: string): number {
  const exact = names.findIndex((other) => tidy(other) === tidy(name));
  return exact >= 0
    ? exact
    : names.findIndex((other) => tidy(other).toLowerCase() === tidy(name).toLowerCase());
}

/** The name itself if it is free, or else with the first free number from `from` after it. */
export function freshName(name: string, taken: readonly string[], from?: number): string {
  if (from === undefined && !taken.includes(name)) return name;
  let number = from ?? 2;
  while (taken.includes(`${name} ${number}`)) number++;
  return `${name} ${number}`;
}

/** Such as `Ann, Bo and 7 more`. */
export function listed(names: readonly string[], most = 4): string {
  const shown =
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names;
  return new Intl.ListFormat("en-GB").format(shown);
}
