import type { InitOptions } from "highs";

/** `highs.wasm`, gzipped and in base 64. The package's build writes it here, so that no bundler has to find a file. */
declare const PACKED_WASM: string;

// The parts of the web platform that are used, which Node has too.
declare function atob(text: string): string;
declare const DecompressionStream: new (format: "gzip") => unknown;
declare const Response: new (
  body: unknown,
) => { body: { pipeThrough(stream: unknown): unknown }; arrayBuffer(): Promise<ArrayBuffer> };
declare const WebAssembly: {
  compile(bytes: ArrayBuffer): Promise<unknown>;
  Instance: new (module: unknown, imports: unknown) => unknown;
};

/** The solver's script takes this hook of Emscripten's, though its types do not say so. */
interface StartOptions extends InitOptions {
  instantiateWasm?: (imports: unknown, receive: (instance: unknown) => void) => void;
}

/** How to start the solver from the packed copy. Run from source, there is none, and it reads its own file. */
export async function packedOptions(): Promise<StartOptions> {
  const text = packedText();
  if (text === undefined) return {};
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  const unzipped = new Response(bytes).body.pipeThrough(new DecompressionStream("gzip"));
  const module = await WebAssembly.compile(await new Response(unzipped).arrayBuffer());
  return { instantiateWasm: (imports, receive) => receive(new WebAssembly.Instance(module, imports)) };
}

function packedText(): string | undefined {
  return typeof PACKED_WASM === "undefined" ? undefined : atob(PACKED_WASM);
}
