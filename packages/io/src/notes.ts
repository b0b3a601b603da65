import { grouped } from "@evenhand/core/internal";

/** Collects what a reader skipped or assumed. All that was skipped shares one sentence. */
export class Notes {
  /** A choice that was made, which may be why the file is refused. */
  onRefusal = "";
  private readonly said = new Set<string>();
  private readonly skipped: string[] = [];
  private skips = 0;

  say(sentence: string): void {
    this.said.add(sentence);
  }

  /** `what` follows "Skipped". */
  skip(what: string): void {
    if (this.skips++ < 6) this.skipped.push(what);
  }

  list(): string[] {
    const skipped = this.skips > 0 ? [`Skipped ${some(this.skipped, this.skips, 6)}.`] : [];
    return [...skipped, ...this.said];
  }
}

/** The first few of `count` things, as "a, b, c and 7 more". */
export function some(list: readonly string[], count = list.length, most = 4): string {
  const shown = list.slice(0, most);
  if (count > shown.length) shown.push(`${grouped(count - shown.length)} more`);
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
