/// <reference path="./saxen.d.ts" />
import { isEvenhandError } from "@evenhand/core";
import { Parser } from "saxen";

/** Tags come without their namespace prefix. An attribute like ":id" is found under any prefix. */
export interface XmlVisitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(tag: string): void;
}

export interface XmlParser {
  write(xml: string): void;
  end(): void;
}

/** No tag or text in a workbook is this long: a cell holds 32,767 characters. */
const LONGEST_TOKEN = 1 << 22;

/** Visits XML as it arrives, and throws `refusal` if it is not well formed. */
export function xmlParser(visitor: XmlVisitor, refusal: () => Error): XmlParser {
  let sinceTag = 0;
  let attributes: () => Record<string, string>;
  const attribute = (name: string): string | undefined => {
    const all = attributes();
    const value = all[name[0] === ":" ? (Object.keys(all).find((key) => key.endsWith(name)) ?? name) : name];
    return value && decode(value);
  };
  const local = (name: string): string => (name.length < 3 ? name : name.slice(name.indexOf(":") + 1));
  const parser = new Parser()
    .on("openTag", (tag, own) => {
      sinceTag = 0;
      attributes = own;
      visitor.open?.(local(tag), attribute);
    })
    .on("text", (text) => visitor.text?.(decode(text)))
    .on("cdata", (text) => visitor.text?.(text))
    .on("closeTag", (tag) => visitor.close?.(local(tag)))
    .on("error", () => {
      throw refusal();
    });
  return {
    write(xml) {
      sinceTag += xml.length;
      if (sinceTag > LONGEST_TOKEN) throw refusal();
      guarded(() => parser.write(xml), refusal);
    },
    end: () => guarded(() => parser.end(), refusal),
  };
}

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

/** The parser's own decoder loses characters above U+FFFF, such as emoji. */
function decode(text: string): string {
  if (!text.includes("&")) return text;
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(x?[\da-fA-F]+));/g, (_, name, code) =>
    name ? ENTITIES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
}

/** Turns whatever a library throws into a refusal. */
export function guarded<T>(work: () => T, refusal: () => Error): T {
  try {
    return work();
  } catch (error) {
    throw isEvenhandError(error) ? error : refusal();
  }
}
