import { quote } from "@evenhand/core/internal";
import type { Notes } from "../notes.js";
import { cellAt, type Sheet, type SheetRow } from "../rows/sheet.js";
import { detached, folded } from "../text.js";
import { nameless, toldApart } from "./layout.js";

/** Numbers the people, or the items, that the lines of a list name. Letter case does not count. */
export class Roster {
  private readonly names: string[] = [];
  readonly keys: string[] = [];
  private readonly byText = new Map<string, number>();
  private readonly byKey = new Map<string, number>();

  /** `key` is the column that tells them apart, and `label` the one with their names. These may be the same. */
  constructor(
    private readonly columns: { key: number; label: number },
    private readonly sheet: Sheet,
    private readonly notes: Notes,
  ) {}

  get size(): number {
    return this.names.length;
  }

  indexOf(row: SheetRow): number {
    const text = cellAt(row, this.columns.key);
    return this.byText.get(text) ?? this.add(text, row);
  }

  nameOf(index: number): string {
    return this.names[index];
  }

  finish(): string[] {
    return toldApart(this.names, (index) => this.keys[index], this.notes);
  }

  private add(text: string, row: SheetRow): number {
    const key = this.sheet.name(text);
    if (key === "") throw nameless(this.sheet.place(row.line, this.columns.key));
    const index = this.byKey.get(folded(key)) ?? this.size;
    if (index === this.size) {
      this.byKey.set(folded(key), index);
      this.keys.push(key);
      this.names.push(this.sheet.name(cellAt(row, this.columns.label)) || key);
    } else if (key !== this.keys[index]) {
      this.notes.say(
        `Names that differ only in letter case or spacing were read as one, like ${quote(this.keys[index])}.`,
      );
    }
    this.byText.set(detached(text), index);
    return index;
  }
}
