/**
 * The index of the first text that repeats an earlier one, or −1. For a million names, a table of their indexes by
 * FNV-1a hash is several times faster than a `Set`. Texts that crowd it, by chance or design, go to a `Set` after all.
 */
export function firstRepeat(texts: readonly string[]): number {
  const bits = 33 - Math.clz32(texts.length);
  const slots = new Int32Array(1 << bits);
  const hashes = new Int32Array(texts.length);
  let probes = 0;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index];
    let hash = 0x811c9dc5;
    for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
    hashes[index] = hash;
    let slot = Math.imul(hash, 0x9e3779b1) >>> (32 - bits);
    for (; slots[slot] > 0; slot = (slot + 1) % slots.length) {
      const other = slots[slot] - 1;
      if (hashes[other] === hashes[index] && texts[other] === text) return index;
      if (++probes > 8 * texts.length) {
        const seen = new Set<string>();
        return texts.findIndex((each) => seen.size === seen.add(each).size);
      }
    }
    slots[slot] = index + 1;
  }
  return -1;
}
