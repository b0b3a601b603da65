import { checkSize } from "@evenhand/core/internal";
import { detached } from "../text.js";
import type { Archive } from "./archive.js";

/** Gathers the text of a cell or a shared string, without its formula and its phonetic guide. */
export class TextCollector {
  /** By tag. Some programs write a cell's text both ways. */
  private texts = { t: "", v: "" };
  private within: "t" | "v" | undefined;
  private inGuide = false;

  /** Follows a tag that opens or closes. */
  follow(tag: string, opens: boolean): void {
    if (tag === "rPh") this.inGuide = opens;
    this.within = opens && !this.inGuide && (tag === "t" || tag === "v") ? tag : undefined;
  }

  add(text: string): void {
    if (this.within) this.texts[this.within] += text;
  }

  /** XML cannot hold control characters, so a workbook writes them as `_x000D_`. */
  take(): string {
    const text = this.texts.t || this.texts.v;
    this.texts = { t: "", v: "" };
    if (!text.includes("_x")) return text;
    return text.replace(/_x([\da-fA-F]{4})_/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  }
}

/** A shared string as spreadsheets mostly write it: in one style, with no entity. */
const PLAIN_STRING = /^<si><t(?: xml:space="preserve")?>([^<&]*)<\/t><\/si>$/;

export function sharedStrings(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const collector = new TextCollector();
  // Room for the names of the largest table several times over.
  const add = (text: string): void => checkSize(1, strings.push(detached(text)) / 4);
  archive.read(path, {
    open: (tag) => collector.follow(tag, true),
    text: (text) => collector.add(text),
    close(tag) {
      collector.follow(tag, false);
      if (tag === "si") add(collector.take());
    },
    plain: {
      tag: "si",
      take(xml) {
        const text = xml.includes("_x") ? undefined : PLAIN_STRING.exec(xml)?.[1];
        if (text !== undefined) add(text);
        return text !== undefined;
      },
    },
  });
  return strings;
}
