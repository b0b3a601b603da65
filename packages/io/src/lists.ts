export function indexes(count: number): number[] {
  const list = new Array<number>(count);
  for (let index = 0; index < count; index++) list[index] = index;
  return list;
}

/** Whether more than half of a list pass. A format is told by most of its cells, so that a bad one is then named. */
export function mostly<T>(list: readonly T[], passes: (entry: T) => unknown): boolean {
  return 2 * list.filter(passes).length > list.length;
}
