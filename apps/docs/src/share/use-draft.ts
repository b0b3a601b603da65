import * as v from "valibot";
import { type Ref, ref, watch } from "vue";
import { attempt } from "../store/shelf";
import type { Ask } from "./collect";

const DraftSchema = v.object({ person: v.string(), ratings: v.array(v.tuple([v.string(), v.string()])) });

export interface Draft {
  person: Ref<string>;
  /** By item, in the order of the request. Blank is not rated yet. */
  ratings: Ref<string[]>;
  /** False when the browser would not keep the last change. */
  isKept: Ref<boolean>;
}

/** One person's answer to a request. It is stored by the items' names, so it also fills a later request for that table. */
export function useDraft(ask: Ask): Draft {
  const key = `evenhand-playground/2/draft/${ask.table}`;
  const stored = attempt(() => v.parse(DraftSchema, JSON.parse(localStorage.getItem(key) ?? "")));
  const byItem = new Map(stored?.ratings);
  const person = ref(stored?.person ?? "");
  const ratings = ref(ask.items.map(({ name }) => byItem.get(name) ?? ""));
  const isKept = ref(true);

  function store(): true {
    const pairs = ask.items.map(({ name }, k) => [name, ratings.value[k]]);
    localStorage.setItem(key, JSON.stringify({ person: person.value, ratings: pairs }));
    return true;
  }

  watch([person, ratings], () => (isKept.value = attempt(store) ?? false), { deep: true });
  return { person, ratings, isKept };
}
