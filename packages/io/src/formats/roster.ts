import { quote, quoted, refuse, sentence } from "@evenhand/core/internal";
import type { Notes } from "../notes.js";
import { wholeIn } from "../ratings/numbers.js";
import { cellAt, type Sheet, type SheetRow } from "../rows/sheet.js";
import { detached, folded } from "../text.js";
import { nameless, toldApart } from "./format.js";

/** The column that tells people or items apart, and the one with their names. These may be the same. */
export interface Naming {
  key: number;
  label: number;
  /** Further columns that name them, and are not read. */
  others?: number[];
  /** Further columns whose texts follow the name, as a time follows a day. */
  joined?: number[];
  /** Keys are whole numbers, however they are written. Anything else is refused. */
  areNumbers?: boolean;
}

/** Numbers the people, or the items, that the lines of a list name. Letter case does not count. */
export class Roster {
  private readonly names: string[] = [];
  readonly keys: string[] = [];
  private readonly byText = new Map<string, number>();
  private readonly byKey = new Map<string, number>();

  constructor(
    private readonly columns: Naming,
    private readonly sheet: Sheet,
    private readonly notes: Notes,
  ) {}

  get size(): number {
    return this.names.length;
  }

  indexOf(row: SheetRow): number {
    const { key, joined = [] } = this.columns;
    const text = joined.reduce((name, at) => `${name} ${cellAt(row, at)}`, cellAt(row, key));
    return this.byText.get(text) ?? this.add(text, row);
  }

  nameOf(index: number): string {
    return this.names[index];
  }

  finish(): string[] {
    return toldApart(this.names, (index) => this.keys[index], this.notes);
  }

  private add(text: string, row: SheetRow): number {
    const { sheet, columns } = this;
    const written = sheet.name(text);
    if (written === "") throw nameless(sheet.place(row.line, columns.key));
    const key = columns.areNumbers ? wholeIn(written) : written;
    if (key === undefined) {
      throw refuse.badValue`${sentence(sheet.place(row.line, columns.key))} holds ${quoted(written)}, where the other lines have a number. Correct it.`;
    }
    const index = this.byKey.get(folded(key)) ?? this.size;
    if (index === this.size) {
      this.byKey.set(folded(key), index);
      this.keys.push(key);
      this.names.push((columns.label !== columns.key && sheet.name(cellAt(row, columns.label))) || key);
    } else if (key !== this.keys[index]) {
      this.notes.say(
        `Names that differ only in letter case or spacing were read as one, like ${quote(this.keys[index])}.`,
      );
    }
    this.byText.set(detached(text), index);
    return index;
  }
}
