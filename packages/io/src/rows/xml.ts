/// <reference path="./saxen.d.ts" />
import { isEvenhandError } from "@evenhand/core";
import { Parser } from "saxen";

/** Tags come without their namespace prefix. An attribute like ":id" is found under any prefix. */
export interface XmlVisitor {
  open?(tag: string, attribute: (name: string) => string | undefined): void;
  text?(text: string): void;
  close?(tag: string): void;
  /**
   * For an element that stands a million times, mostly in one plain form. `take` is offered the text of each that
   * follows another, and returns whether it has read it. The parser reads all that it leaves.
   */
  plain?: { tag: string; take(xml: string): boolean };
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
  let closed = "";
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
    .on("closeTag", (tag) => {
      closed = tag;
      visitor.close?.(local(tag));
    })
    .on("error", () => {
      throw refusal();
    });
  const parse = (xml: string): void => {
    sinceTag += xml.length;
    if (sinceTag > LONGEST_TOKEN) throw refusal();
    guarded(() => parser.write(xml), refusal);
  };
  const write = (xml: string): void => {
    const { plain } = visitor;
    let from = 0;
    if (plain && !xml.includes("<!")) {
      const endTag = `</${plain.tag}>`;
      let follows = false;
      for (let at = xml.indexOf(endTag); at >= 0; at = xml.indexOf(endTag, from)) {
        const element = xml.slice(from, at + endTag.length);
        from += element.length;
        if (follows && plain.take(element)) continue;
        closed = "";
        parse(element);
        follows = closed === plain.tag;
      }
    }
    parse(xml.slice(from));
  };
  return { write, end: () => guarded(() => parser.end(), refusal) };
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
