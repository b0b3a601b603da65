/** Many lists, each keeping the entries with the least keys that it was offered. A list is a binary heap. */
export class Shortlists {
  /** By list: an entry needs a key below this to get in. */
  readonly bar: Float64Array;
  private readonly start: Int32Array;
  private readonly keys: Float64Array;
  private readonly entries: Int32Array;

  constructor(lengths: ArrayLike<number>) {
    this.bar = new Float64Array(lengths.length).fill(Number.POSITIVE_INFINITY);
    this.start = new Int32Array(lengths.length + 1);
    for (let list = 0; list < lengths.length; list++) this.start[list + 1] = this.start[list] + lengths[list];
    this.keys = new Float64Array(this.start[lengths.length]).fill(Number.POSITIVE_INFINITY);
    this.entries = new Int32Array(this.keys.length).fill(-1);
  }

  /** Puts an entry whose key is below the bar in place of the worst. */
  admit(list: number, entry: number, key: number): void {
    const { keys, entries } = this;
    const base = this.start[list];
    const length = this.start[list + 1] - base;
    let at = 0;
    for (let child = 1; child < length; child = 2 * at + 1) {
      if (child + 1 < length && keys[base + child + 1] > keys[base + child]) child++;
      if (keys[base + child] <= key) break;
      keys[base + at] = keys[base + child];
      entries[base + at] = entries[base + child];
      at = child;
    }
    keys[base + at] = key;
    entries[base + at] = entry;
    this.bar[list] = keys[base];
  }

  visit(onEntry: (list: number, entry: number) => void): void {
    for (let list = 0; list < this.bar.length; list++) {
      for (let at = this.start[list]; at < this.start[list + 1]; at++) {
        if (this.entries[at] >= 0) onEntry(list, this.entries[at]);
      }
    }
  }
}
