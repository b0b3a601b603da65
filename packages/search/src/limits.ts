import { grouped, refuse } from "@evenhand/core/internal";

export function requireWithin(limit: number, count: number, what: string): void {
  if (count <= limit) return;
  throw refuse.limit`The table is past the search's limit of ${grouped(limit)} ${what}. Divide it in parts.`;
}
