import type { InputError } from "@evenhand/core";
import { refuse } from "@evenhand/core/internal";
import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { checkBytes } from "../bytes/blocks.js";
import { utf16Order } from "../bytes/decode.js";
import { guarded, type XmlVisitor, xmlParser } from "./xml.js";

/** Packed bytes unpack to about a thousand times as many at most. */
const STEP = 1 << 12;
const PIECE = 1 << 16;

/** The XML parts of a zip file. Each is unpacked a little at a time, and never held whole. */
export class Archive {
  /** Of all parts, unpacked. */
  size = 0;
  private readonly sizes = new Map<string, number>();

  constructor(private readonly bytes: Uint8Array) {
    const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
      this.size += originalSize;
      checkBytes(this.size, "Unpacked, the workbook");
      this.sizes.set(pathKey(name), originalSize);
      return false;
    };
    guarded(() => unzipSync(bytes, { filter }), damaged);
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
    const parser = xmlParser(visitor, damaged);
    for (const text of this.texts(path)) yield parser.write(text);
    parser.end();
  }

  /** A part's text, in small pieces. XML may be UTF-8 or UTF-16. */
  *texts(path: string): Generator<string> {
    let decoder: InstanceType<typeof TextDecoder> | undefined;
    let left = this.sizes.get(pathKey(path)) ?? 0;
    for (const piece of this.unpack(path)) {
      left -= piece.length;
      // The sizes that the limit was checked on must be true.
      if (left < 0) throw damaged();
      decoder ??= new TextDecoder(utf16Order(piece) ?? "utf-8");
      yield decoder.decode(piece, { stream: true });
    }
    if (left !== 0) throw damaged();
  }

  private *unpack(path: string): Generator<Uint8Array> {
    const unpacked: Uint8Array[] = [];
    let done = false;
    const unzip = new Unzip((file) => {
      if (pathKey(file.name) !== pathKey(path)) return;
      file.ondata = (error, data, isLast) => {
        if (error) throw error;
        for (let at = 0; at < data.length; at += PIECE) unpacked.push(data.subarray(at, at + PIECE));
        done = isLast;
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (let at = 0; !done; at += STEP) {
      if (at >= this.bytes.length) throw damaged();
      guarded(() => unzip.push(this.bytes.subarray(at, at + STEP), at + STEP >= this.bytes.length), damaged);
      yield* unpacked.splice(0);
    }
  }
}

/** Part names are URIs, and neither their letter case nor their escapes tell them apart (ECMA-376, part 2, 6.2.2). */
function pathKey(path: string): string {
  const steps: string[] = [];
  for (const step of path.split(/[/\\]/)) {
    if (step === "..") steps.pop();
    else if (step !== "." && step !== "") steps.push(step);
  }
  const key = steps.join("/");
  try {
    return decodeURIComponent(key).toLowerCase();
  } catch {
    return key.toLowerCase();
  }
}

export function damaged(): InputError {
  return refuse.badTable`The workbook is damaged. Open it in a spreadsheet, and save it again as .xlsx or CSV.`;
}

export function hasPassword(): InputError {
  return refuse.badTable`The workbook has a password. Save it without one, as .xlsx or CSV.`;
}
