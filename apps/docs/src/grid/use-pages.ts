import { computed, type Ref, shallowRef } from "vue";

export interface Pages {
  /** The indices on the present page. */
  shown: Readonly<Ref<number[]>>;
  count: Readonly<Ref<number>>;
  size: number;
  /** Turns to the page that has this index. */
  show(index: number): void;
}

/** A long list, a page at a time, so that a table of any size stays quick to edit. */
export function usePages(countOf: () => number, size: number): Pages {
  const count = computed(countOf);
  const wanted = shallowRef(0);
  const first = computed(
    () => size * Math.floor(Math.max(0, Math.min(wanted.value, count.value - 1)) / size),
  );
  return {
    shown: computed(() =>
      Array.from({ length: Math.min(size, count.value - first.value) }, (_, k) => first.value + k),
    ),
    count,
    size,
    show(index) {
      wanted.value = index;
    },
  };
}
