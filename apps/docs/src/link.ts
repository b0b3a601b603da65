import { asPlan, type Plan } from "./plan";

/** A link's fragment is `v1.`, then the plan's JSON, deflated with a checksum (zlib) and in base64url. */
const FRAGMENT = /^#v(\d+)(?:\.(.*))?$/s;
const MOST_BYTES = 20_000_000;

const DAMAGED =
  "This link is damaged: part of it is missing or was changed. Ask for it again, and copy all of it.";
const NEWER =
  "This link was made by a newer version of the playground. Open it on the site that it came from.";

export async function toFragment(plan: Plan): Promise<string> {
  const packed = new Blob([JSON.stringify(plan)]).stream().pipeThrough(new CompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v1.${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Returns `undefined` for a fragment that is no share link at all. */
export async function fromFragment(
  fragment: string,
): Promise<{ plan: Plan } | { error: string } | undefined> {
  const [, version, payload = ""] = FRAGMENT.exec(fragment) ?? [];
  if (version === undefined) return undefined;
  if (version !== "1") return { error: Number(version) > 1 ? NEWER : DAMAGED };
  const plan = await unpack(payload).then(asPlan, () => undefined);
  return plan ? { plan } : { error: DAMAGED };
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
