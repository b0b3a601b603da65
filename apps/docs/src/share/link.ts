import * as v from "valibot";
import { fromVersion1, toVersion1 } from "../model/legacy";
import { PlanSchema } from "../model/schema";
import { AskSchema, ReplySchema } from "./collect";

/** A link's fragment is its version, then JSON that is deflated with a checksum (zlib) and in base64url. */
const FRAGMENT = /#v(\d+)(?![^.\s])\.?([\w-]*)/g;
const MOST_BYTES = 20_000_000;

/** Past this many characters, mail and chat programs cannot be trusted to carry a link. */
export const LONGEST_LINK = 16_000;

const FORMAT = "evenhand-playground/2";
const DAMAGED =
  "This link is damaged: part of it is missing or was changed. Ask for it again, and copy all of it.";
const NEWER = "This was made by a newer version of the playground. Open it on the site that it came from.";

const MessageSchema = v.variant("type", [
  v.strictObject({ type: v.literal("table"), name: v.string(), plan: PlanSchema }),
  AskSchema,
  ReplySchema,
]);

/** What a link or a playground file carries: a table, a request to rate one, or someone's ratings. */
export type Message = v.InferOutput<typeof MessageSchema>;
export type Arrival = Message | { type: "error"; text: string };

/** A table that needs nothing newer gets a link of version 1, which every playground opens. */
export async function toFragment(message: Message): Promise<string> {
  const old = message.type === "table" && toVersion1(message.plan);
  const json = JSON.stringify(old ? { ...old, name: message.name } : message);
  const packed = new Blob([json]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v${old ? 1 : 2}.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

export function hasLink(text: string): boolean {
  return text.search(FRAGMENT) >= 0;
}

/** What each link in a text carries. Punctuation after a link is no part of it. */
export function fromLinks(text: string): Promise<Arrival[]> {
  return Promise.all(
    Array.from(text.matchAll(FRAGMENT), async ([, version, payload]): Promise<Arrival> => {
      if (Number(version) > 2) return { type: "error", text: NEWER };
      try {
        const data = await unpack(payload);
        if (version !== "1") return v.parse(MessageSchema, data);
        const { name } = v.parse(v.object({ name: v.optional(v.string(), "A shared table") }), data);
        return { type: "table", name, plan: fromVersion1(data) };
      } catch {
        return { type: "error", text: DAMAGED };
      }
    }),
  );
}

export function toFileText(message: Message): string {
  return `${JSON.stringify({ format: FORMAT, ...message })}\n`;
}

/** Returns `undefined` for a file that is not the playground's own. */
export async function fromFile(file: Blob): Promise<Arrival | undefined> {
  if (!/"format"\s*:\s*"evenhand-playground\//.test(await file.slice(0, 200).text())) return undefined;
  try {
    const { format, ...message } = JSON.parse(await file.text());
    return format === FORMAT ? v.parse(MessageSchema, message) : { type: "error", text: NEWER };
  } catch {
    return { type: "error", text: "This playground file is damaged. Ask for it again." };
  }
}

async function unpack(payload: string): Promise<unknown> {
  const binary = atob(payload.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > MOST_BYTES) output.error(new RangeError("The link unpacks to too much."));
      else output.enqueue(chunk);
    },
  });
  const bytes = new Blob([Uint8Array.from(binary, (char) => char.charCodeAt(0))]).stream();
  return new Response(bytes.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit)).json();
}
