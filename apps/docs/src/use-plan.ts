import { computed, type Ref, shallowRef } from "vue";
import type { Plan, Sheet } from "./plan";
import { savePlan } from "./storage";

const MOST_UNDOS = 100;

export interface PlanStore {
  plan: Readonly<Ref<Plan | undefined>>;
  canUndo: Readonly<Ref<boolean>>;
  /** False when the browser would not keep the plan. */
  isSaved: Readonly<Ref<boolean>>;
  /** Changes in a row to the same `field` are undone as one, so that Undo takes back a word and not a letter. */
  set(plan: Plan, field?: string): void;
  /** A new table calls for a new division. */
  setSheet(sheet: Sheet, field?: string): void;
  undo(): void;
}

/** Holds the plan, saves each change and remembers the earlier ones. */
export function usePlan(): PlanStore {
  const plan = shallowRef<Plan>();
  const earlier = shallowRef<Plan[]>([]);
  const isSaved = shallowRef(true);
  let lastField: string | undefined;

  function show(next: Plan, field?: string): void {
    lastField = field;
    plan.value = next;
    isSaved.value = savePlan(next);
  }

  function set(next: Plan, field?: string): void {
    if (plan.value && (field === undefined || field !== lastField)) {
      earlier.value = [...earlier.value, plan.value].slice(-MOST_UNDOS);
    }
    show(next, field);
  }

  return {
    plan,
    isSaved,
    canUndo: computed(() => earlier.value.length > 0),
    set,
    setSheet(sheet, field) {
      set({ sheet, guarantee: plan.value?.guarantee ?? "best", seed: plan.value?.seed ?? 0 }, field);
    },
    undo() {
      const last = earlier.value.at(-1);
      earlier.value = earlier.value.slice(0, -1);
      if (last) show(last);
    },
  };
}
