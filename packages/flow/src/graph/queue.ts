/** Nodes by their distance, nearest first: a binary heap in which a distance can be lowered. */
export class NearestFirst {
  /** By node. */
  readonly distance: Float64Array;
  size = 0;
  private readonly heap: Int32Array;
  private readonly place: Int32Array;

  constructor(nodes: number) {
    this.distance = new Float64Array(nodes);
    this.heap = new Int32Array(nodes);
    this.place = new Int32Array(nodes);
  }

  clear(): void {
    this.size = 0;
    this.distance.fill(Number.POSITIVE_INFINITY);
  }

  /** Adds a node, or brings one that is waiting nearer. */
  lower(node: number, to: number): void {
    const { heap, place, distance } = this;
    let at = distance[node] === Number.POSITIVE_INFINITY ? this.size++ : place[node];
    distance[node] = to;
    while (at > 0 && distance[heap[(at - 1) >> 1]] > to) {
      heap[at] = heap[(at - 1) >> 1];
      place[heap[at]] = at;
      at = (at - 1) >> 1;
    }
    heap[at] = node;
    place[node] = at;
  }

  take(): number {
    const { heap, place, distance } = this;
    const nearest = heap[0];
    const last = heap[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && distance[heap[child + 1]] < distance[heap[child]]) child++;
      if (distance[heap[child]] >= distance[last]) break;
      heap[at] = heap[child];
      place[heap[at]] = at;
      at = child;
    }
    heap[at] = last;
    place[last] = at;
    return nearest;
  }
}
