/** @typedef {import("@evenhand/io").ReadTableOptions & import("@evenhand/solve").DivideOptions} Options */

/** A request that the service itself turns down. */
export class Refusal extends Error {
  /** @param {number} status @param {string} code @param {string} message */
  constructor(status, code, message) {
    super(message);
    this.status = status;
    this.code = code;
  }
}

/** @type {Record<string, (text: string) => unknown>} */
const PARSERS = {
  guarantee: String,
  scale: String,
  seed: number,
  timeLimit: number,
  crew: number,
  goods: flag,
  ranks: flag,
};

/**
 * Turns the query into options. Evenhand checks their values.
 * @param {URLSearchParams} query
 * @returns {Options}
 */
export function readOptions(query) {
  const entries = [...query].map(([name, text]) => {
    if (!Object.hasOwn(PARSERS, name))
      throw new Refusal(
        400,
        "bad-option",
        `There is no option "${name}". Use ${Object.keys(PARSERS).join(", ")}.`,
      );
    return [name, PARSERS[name](text)];
  });
  return Object.fromEntries(entries);
}

/** @param {string} text */
function number(text) {
  if (/^\d+(\.\d+)?$/.test(text)) return Number(text);
  throw new Refusal(400, "bad-option", `"${text}" is not a number from 0 up.`);
}

/** @param {string} text */
function flag(text) {
  if (["", "true", "false"].includes(text)) return text !== "false";
  throw new Refusal(400, "bad-option", `"${text}" is neither true nor false.`);
}

/**
 * Reads the body, and keeps none of it past the limit. The rest is still drained, or the client would miss the reply.
 * @param {import("node:http").IncomingMessage} request
 * @param {number} maxBytes
 * @returns {Promise<Uint8Array>}
 */
export function readBody(request, maxBytes) {
  return new Promise((resolve, reject) => {
    /** @type {Buffer[]} */
    const chunks = [];
    let bytes = 0;
    request.on("data", (chunk) => {
      bytes += chunk.length;
      if (bytes <= maxBytes) chunks.push(chunk);
      else reject(new Refusal(413, "too-large", `The table is past the limit of ${maxBytes} bytes.`));
    });
    request.on("end", () => resolve(Buffer.concat(chunks))).on("error", reject);
  });
}
