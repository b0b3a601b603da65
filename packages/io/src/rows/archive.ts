/// <reference path="./saxen.d.ts" />
import { InputError, isEvenhandError } from "@evenhand/core";
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { Parser } from "saxen";
import { checkBytes } from "../bytes/blocks.js";

/** Tags come without their namespace prefix. */
export interface XmlVisitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(tag: string): void;
}

/** Packed bytes unpack to about a thousand times as many at most. */
const STEP = 1 << 12;
/** No tag or text in a workbook is this long: a cell holds 32,767 characters. */
const LONGEST_TOKEN = 1 << 22;

/** The XML parts of a zip file. Each is unpacked a little at a time, and never held whole. */
export class Archive {
  private readonly sizes = new Map<string, number>();

  constructor(private readonly bytes: Uint8Array) {
    let total = 0;
    guarded(() =>
      unzipSync(bytes, {
        filter: ({ name, originalSize }) => {
          total += originalSize;
          checkBytes(total, "Unpacked, the workbook");
          this.sizes.set(pathKey(name), originalSize);
          return false;
        },
      }),
    );
  }

  has(path: string): boolean {
    return this.sizes.has(pathKey(path));
  }

  /** Visits a whole part, if it is there. */
  read(path: string, visitor: XmlVisitor): void {
    if (this.has(path)) for (const _ of this.steps(path, visitor));
  }

  /** Visits a part, and pauses after each small piece. */
  *steps(path: string, visitor: XmlVisitor): Generator<void> {
    let sinceTag = 0;
    const parser = xmlParser(visitor, () => {
      sinceTag = 0;
    });
    const decoder = new TextDecoder();
    let left = this.sizes.get(pathKey(path)) ?? 0;
    for (const piece of this.unpack(path)) {
      left -= piece.length;
      sinceTag += piece.length;
      // The sizes that the limit was checked on must be true.
      if (left < 0 || sinceTag > LONGEST_TOKEN) throw damaged();
      guarded(() => parser.write(decoder.decode(piece, { stream: true })));
      yield;
    }
    if (left !== 0) throw damaged();
    guarded(() => parser.end());
  }

  private *unpack(path: string): Generator<Uint8Array> {
    const unpacked: Uint8Array[] = [];
    let done = false;
    const unzip = new Unzip((file) => {
      if (pathKey(file.name) !== pathKey(path)) return;
      file.ondata = (error, data, isLast) => {
        if (error) throw error;
        for (let at = 0; at < data.length; at += 4 * STEP) unpacked.push(data.subarray(at, at + 4 * STEP));
        done = isLast;
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (let at = 0; !done; at += STEP) {
      if (at >= this.bytes.length) throw damaged();
      guarded(() => unzip.push(this.bytes.subarray(at, at + STEP), at + STEP >= this.bytes.length));
      yield* unpacked.splice(0);
    }
  }
}

function xmlParser(visitor: XmlVisitor, onTag: () => void): Parser {
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  return new Parser()
    .on("openTag", (tag, attributes) => {
      onTag();
      visitor.open?.(local(tag), (name) => {
        const all = attributes();
        const prefixed = (): string | undefined => Object.keys(all).find((key) => key.endsWith(name));
        const value = all[name.startsWith(":") ? (prefixed() ?? name) : name];
        return value && decode(value);
      });
    })
    .on("text", (text) => visitor.text?.(decode(text)))
    .on("cdata", (text) => visitor.text?.(text))
    .on("closeTag", (tag) => visitor.close?.(local(tag)))
    .on("error", () => {
      throw damaged();
    });
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The parser's own decoder loses characters above U+FFFF, such as emoji. */
function decode(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x?[\da-fA-F]+));/g, (_, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

function pathKey(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

/** Turns whatever the zip and XML libraries throw into a refusal. */
function guarded(work: () => unknown): void {
  try {
    work();
  } catch (error) {
    throw isEvenhandError(error) ? error : damaged();
  }
}

export function damaged(): InputError {
  return new InputError(
    "bad-table",
    "The workbook is damaged. Open it in a spreadsheet, and save it again as .xlsx or CSV.",
  );
}
